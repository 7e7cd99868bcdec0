export type { Fault, SimulatorControls } from './faults';
export * from './kms';
