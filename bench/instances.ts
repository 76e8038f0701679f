import type { Department } from "../src/model/department";
import { DEFAULT_OPTIONS, type Options } from "../src/model/options";
import { generateDepartment, SHAPES } from "./generator";
import { generateGrid, GRID_SHAPES } from "./grid-generator";
import { generateYear, YEAR_SHAPES } from "./year-generator";

export interface Instance {
  readonly name: string;
  readonly department: Department;
  /** The defaults, and what its shape calls for. */
  readonly options: Options;
}

/** Seeds from 1 up are reported. Tune on those from 101 up. */
export function instanceOf(shape: string, size: number, seed: number): Instance {
  const name = `${shape} ${size} #${seed}`;
  const isNamed = (one: { name: string }): boolean => one.name === shape;
  const [year, grid] = [YEAR_SHAPES.find(isNamed), GRID_SHAPES.find(isNamed)];
  const options = { ...DEFAULT_OPTIONS, allowUnstaffed: year?.short ?? false };
  if (year) return { name, options, department: generateYear(year, size, seed) };
  if (grid) return { name, options, department: generateGrid(grid, size, seed) };
  return { name, options, department: generateDepartment(SHAPES.find(isNamed)!, size, seed) };
}

export function instancesOf(shapes: readonly { name: string }[], size: number, seeds: number): Instance[] {
  return shapes.flatMap(({ name }) => Array.from({ length: seeds }, (_, at) => instanceOf(name, size, at + 1)));
}
