// Preloaded into a build to make one thing go wrong at a chosen moment. SABOTAGE is `function:call:action`.
const fs = require('node:fs');
const { isMainThread } = require('node:worker_threads');

const [name, call, action] = process.env.SABOTAGE.split(':');
const original = fs[name];
let calls = 0;

fs[name] = (...args) => {
  const counts = isMainThread !== (action === 'exit') && args[0] !== 1 && args[0] !== 2;
  if (!counts || ++calls < Number(call)) return original(...args);
  if (action === 'ENOSPC') throw Object.assign(new Error('no space'), { code: 'ENOSPC' });
  if (action === 'exit') process.exit(1);
  if (calls === Number(call)) process.kill(process.pid, action);
  return original(...args);
};
