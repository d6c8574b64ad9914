import { readFileSync, writeFileSync } from 'node:fs';
import { PAGE, withFreshTables } from './tables.js';

writeFileSync(PAGE, withFreshTables(readFileSync(PAGE, 'utf8')));
