import { printable } from '@layerconf/core';
import type { Outline } from '../static/outline';
import { quote } from './json';

/** An interface that the config satisfies. Of values it holds only a schema's enums. */
export function toInterface(name: string, outline: Outline): string {
  return `${commentOf(outline, '')}export interface ${name} ${membersOf(outline, '')}\n`;
}

/** The members of the union that covers an outline. */
function unionOf(outline: Outline | undefined, margin: string): string[] {
  if (!outline?.types.length) return ['unknown'];
  const { types, keys, rest } = outline;
  if (outline.enum?.length) return outline.enum.map((value) => (typeof value === 'string' ? quote(value) : `${value}`));
  const union = types.filter((type) => type !== 'object' && type !== 'array');
  if (types.includes('object')) {
    const others = unionOf(othersOf(outline), margin).join(' | ');
    union.push(keys?.size ? membersOf(outline, margin) : `Readonly<Record<string, ${others}>>`);
  }
  if (types.includes('array')) {
    const [first, ...others] = unionOf(rest, margin);
    const bare = others.length === 0 && !first!.startsWith('readonly ');
    union.push(`readonly ${bare ? first : `(${[first, ...others].join(' | ')})`}[]`);
  }
  return union;
}

const othersOf = ({ types, rest }: Outline): Outline | undefined => (types.includes('array') ? undefined : rest);

function membersOf(outline: Outline, margin: string): string {
  const inner = `${margin}  `;
  const lines = Array.from(outline.keys ?? [], ([key, member]) => {
    const name = (/^[A-Za-z_$][\w$]*$/.test(key) ? key : quote(key)) + (member.optional ? '?' : '');
    return `${commentOf(member, inner)}${inner}readonly ${name}: ${unionOf(member, inner).join(' | ')};\n`;
  });
  const others = othersOf(outline);
  if (others) lines.push(`${inner}readonly [key: string]: ${[...unionOf(others, inner), 'undefined'].join(' | ')};\n`);
  return lines.length > 0 ? `{\n${lines.join('')}${margin}}` : '{}';
}

function commentOf({ description }: Outline, margin: string): string {
  if (!description?.trim()) return '';
  return `${margin}/** ${printable(description.trim().replace(/\s+/g, ' ')).replaceAll('*/', '*\\/')} */\n`;
}
