// The package is a command, and has no API.
export {};
