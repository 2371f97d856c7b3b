import { Patches as EnginePatches } from '../engine/patches.ts';
import { Output } from './output.ts';

export class Patches extends EnginePatches {
  override readonly text: Output = new Output();
}
