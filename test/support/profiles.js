import fs from 'node:fs';

const TESTS = new URL('../dialects/', import.meta.url);

/** The profiles in test/dialects/NAME/profile.js, or only those that the variable DIALECT names. */
export async function loadProfiles() {
  const files = fs.readdirSync(TESTS).map((folder) => new URL(`${folder}/profile.js`, TESTS));
  const modules = await Promise.all(files.filter((file) => fs.existsSync(file)).map((file) => import(file)));
  const wanted = process.env.DIALECT?.split(',');
  return modules.flatMap(({ profiles }) => profiles).filter(({ dialect }) => wanted?.includes(dialect) ?? true);
}
