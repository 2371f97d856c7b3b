// What this machine has to offer a build.

export function countCores(): number {
  return process.getBuiltinModule('node:os').availableParallelism();
}
