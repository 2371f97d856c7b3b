// The floor for a site builder: `copy FROM TO [LIST]` reads each file of one folder and writes it into another.
// LIST is a JSON file of the folders and files to take, for a folder that also holds what a build leaves out.
const fs = process.getBuiltinModule('node:fs');
const [from, to, list] = process.argv.slice(2);

function copyFile(name: string): void {
  fs.writeFileSync(`${to}/${name}`, fs.readFileSync(`${from}/${name}`));
}

function copyFolder(folder: string): void {
  fs.mkdirSync(`${to}/${folder}`);
  for (const entry of fs.readdirSync(`${from}/${folder}`, { withFileTypes: true })) {
    if (entry.isFile()) copyFile(folder + entry.name);
    else if (entry.isDirectory()) copyFolder(`${folder}${entry.name}/`);
  }
}

if (list === undefined) {
  copyFolder('');
} else {
  const { folders, files }: Record<string, string[]> = JSON.parse(fs.readFileSync(list, 'utf8'));
  for (const folder of ['', ...folders]) fs.mkdirSync(`${to}/${folder}`, { recursive: true });
  files.forEach(copyFile);
}
