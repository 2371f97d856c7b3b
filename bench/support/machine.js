import os from 'node:os';

export function describeMachine(subject) {
  return {
    millrace: subject.version,
    node: process.versions.node,
    system: `${process.platform} ${process.arch}`,
    processor: os.cpus()[0]?.model.trim() ?? 'unknown processor',
    cores: os.availableParallelism(),
  };
}

export function summarise({ millrace, node, system, processor, cores }) {
  return `millrace ${millrace}, Node ${node}, ${system}, ${processor}, ${cores} cores`;
}
