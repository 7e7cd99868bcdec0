// No test, and no process that a test starts, may look for a cloud's metadata server.
process.env.METADATA_SERVER_DETECTION = 'none';
process.env.AWS_EC2_METADATA_DISABLED = 'true';
