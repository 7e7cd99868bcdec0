export * from './contracts';
export type { Fault, SimulatorControls } from './faults';
export * from './kms';
export * from './secret-manager';
