'use client';

export function CopyButton({ text }) {
  return <button onClick={() => navigator.clipboard.writeText(text)}>Copy the link</button>;
}
