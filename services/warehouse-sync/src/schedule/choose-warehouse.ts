import { invalidField, ProblemError, type WarehouseSettings } from '@holdfast/contracts';

/** The warehouse with this id, or with none, the only one. */
export function chooseWarehouse(
  all: readonly WarehouseSettings[],
  warehouseId: string | undefined,
): WarehouseSettings {
  const [only, another] = all.filter(({ id }) => id === (warehouseId ?? id));
  if (only && !another) return only;
  const choices = all.map(({ id }) => id).join(', ') || 'none is configured';
  if (warehouseId === undefined) {
    throw new ProblemError(invalidField('warehouseId', `Name a warehouse (${choices})`));
  }
  const detail = `No warehouse has the id ${JSON.stringify(warehouseId)} (${choices}).`;
  throw new ProblemError({ code: 'NOT_FOUND', detail });
}
