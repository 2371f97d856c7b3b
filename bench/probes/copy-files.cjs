// The floor for a site builder: reads each file of one folder and writes it into another.
const fs = require('node:fs');

function copy(from, to) {
  fs.mkdirSync(to);
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    const { name } = entry;
    if (entry.isFile()) fs.writeFileSync(`${to}/${name}`, fs.readFileSync(`${from}/${name}`));
    else if (entry.isDirectory() && !/^(\.|node_modules$|_site$)/.test(name)) copy(`${from}/${name}`, `${to}/${name}`);
  }
}

copy(process.argv[2], process.argv[3]);
