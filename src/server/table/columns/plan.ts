import { attempt, EtalonError, quote } from '../../../core/base/errors.js';
import { assumed, type Caveat, toWarnings, type Warning } from '../../../core/base/warnings.js';
import type { CellConverter, Fit } from '../../../core/operations/cells.js';
import type { TableRequest } from '../../../schema/table.js';
import type { Layout, Row, Table } from '../formats/table.js';
import { isBareNumber, valuesOf } from '../headings/header-rows.js';
import { bodyOf, type HeaderFinder } from '../headings/layout.js';
import type { UnitSpotter } from '../headings/stated-units.js';
import { doubtAboutStated, likelierUnit, readAsDifferences } from './clues.js';
import type { Column } from './column.js';
import type { FactReader } from './facts.js';
import type { Goal, Goals } from './goals.js';
import { MissingCodes } from './missing.js';
import type { TableNumbers } from './numbers.js';
import {
  doubtAboutEarlier,
  doubtAboutEncoding,
  doubtAboutOthers,
  doubtAboutSkipped,
  type Selected,
  selectColumns,
} from './selection.js';
import { doubtAboutSubstance } from './substances.js';
import { LeftAlone, Targets } from './targets.js';

const NO_MARK = assumed(
  'The table shows no decimal mark, so the results have a point. Set `decimalMark` to comma for a comma.',
);
const NO_FIT = assumed('No target fits the unit of any column, so none is converted. Add a target for each.');

export interface Planning {
  readonly request: TableRequest;
  readonly goals: Goals;
  readonly finder: HeaderFinder;
  readonly spotter: UnitSpotter;
  /** Hears what concerns the table as a whole. */
  readonly warn: (warning: Warning) => void;
}

interface Route {
  readonly target: CellConverter | Targets;
  readonly fit?: Fit;
  readonly caveats?: readonly Caveat[];
}

/** Decides from what and to what each column is converted. */
export class ColumnPlanner {
  private readonly layout: Layout;
  private readonly body: readonly Row[];

  constructor(
    private readonly table: Table,
    private readonly planning: Planning,
    private readonly numbers: TableNumbers | undefined,
    private readonly facts: FactReader,
  ) {
    this.layout = table.layout;
    this.body = bodyOf(table.layout);
  }

  async columns(): Promise<Column[]> {
    const { request, goals, finder, spotter, warn } = this.planning;
    const selected = selectColumns(this.layout, request, finder);
    // All columns are known before any reads ahead, so that one pass serves them all.
    const drafts = selected.flatMap((each, place) => this.draft(each, place) ?? []);
    const columns: Column[] = [];
    for (const draft of drafts) {
      const mark = this.table.hasNumbers ? 'point' : (request.decimalMark ?? (await draft.numbers?.mark()));
      if (!mark && this.table.delimiter === ';') warn(NO_MARK);
      draft.warnings.forEach(warn);
      columns.push({ ...draft, mark });
    }
    if (columns.length === 0) warn(NO_FIT);
    if (!request.column) doubtAboutEncoding(this.table, selected).forEach(warn);
    if (!request.column && goals.targets)
      doubtAboutSkipped(this.layout, selected, spotter, goals.targets).forEach(warn);
    doubtAboutEarlier(finder.headingsAbove(this.layout)).forEach(warn);
    if (request.replace) toWarnings(doubtAboutOthers(this.layout, selected), request.strict).forEach(warn);
    return columns;
  }

  /** Undefined if no target fits the column. */
  private draft({ index, unitColumn }: Selected, place: number): Omit<Column, 'mark'> | undefined {
    const { request, goals, finder, spotter, warn } = this.planning;
    const heading = this.layout.headings[index] ?? '';
    const { row: inUnitsRow, heading: inHeading } = finder.statedFor(this.layout, index);
    const stated = inUnitsRow ?? inHeading;
    const { from } = goals.of(place);
    const values = valuesOf(this.body, index);
    const given = from ?? stated?.unit;
    const ownUnits = given === undefined ? [...new Set(values.flatMap((cell) => spotter.inValue(cell) ?? []))] : [];
    const units = unitColumn >= 0 ? valuesOf(this.body, unitColumn) : given === undefined ? ownUnits : [given];
    const difference = readAsDifferences(this.layout, index, units, values, this.planning);
    const goal = difference ? goals.ofDifferences(place) : goals.of(place);
    const clue = from === undefined && unitColumn < 0 ? likelierUnit(heading, units, goals.targets) : undefined;
    const unit = given === undefined ? undefined : (clue?.unit ?? given);
    const route: Route | undefined =
      unit !== undefined && unitColumn < 0 ? this.routeOf(heading, unit, goal) : { target: goal.target };
    const isUnwanted =
      !request.column &&
      unit === undefined &&
      unitColumn < 0 &&
      !units.some(
        (each) => goal.target instanceof Targets && goal.target.fits(each === clue?.written ? clue.unit : each),
      );
    if (!route || isUnwanted) {
      if (clue) warn(clue.caveat);
      return undefined;
    }
    if (request.replace && unit !== undefined && !inHeading && spotter.endsWith(heading, unit)) {
      warn(
        assumed(`${quote(heading)} keeps its heading, which names the old unit. Put that in brackets, or rename it.`),
      );
    }
    const caveats = [
      stated && unitColumn < 0 && doubtAboutStated(heading, stated, from, spotter),
      unit !== undefined &&
        route.fit?.unit &&
        doubtAboutSubstance(heading, { stated: stated?.unit, from: unit, to: route.fit.unit }, this.planning),
      route.caveats,
      difference,
      clue?.caveat,
    ];
    const needsHeading = (cell: string) => isBareNumber(cell) || this.hasOpenSign(cell, unit, route);
    const hasOwnUnits = values.some((cell) => /\d/.test(cell)) && !values.some(needsHeading);
    const firstCells = this.body.map((row) => row.cell(index));
    return {
      index,
      heading,
      unit,
      unitColumn,
      inHeading: inHeading && spotter.compare(inHeading.unit, given ?? '') !== 'unlike' ? inHeading : undefined,
      inUnitsRow,
      isUnitFromHeading: goal.from === undefined && unitColumn < 0 && !hasOwnUnits,
      respell:
        clue && ((cell) => (cell.endsWith(clue.written) ? cell.slice(0, -clue.written.length) + clue.unit : cell)),
      target: route.target,
      warnings: [
        ...toWarnings(
          caveats.flatMap((each) => each || []),
          request.strict,
        ),
        ...(route.fit?.warnings ?? []),
      ],
      missing: new MissingCodes(request.missing ?? [], heading, firstCells),
      numbers: this.numbers?.column(index),
      label: route.fit?.unit ?? (goal.isOpen ? goal.label : undefined),
      fallbackLabel: goal.label,
    };
  }

  /** The cell has a sign, such as `$`, whose currency only the column's unit tells. */
  private hasOpenSign(cell: string, unit: string | undefined, { target }: Route): boolean {
    const sign = /\p{Sc}/u.exec(cell)?.[0];
    if (!sign || unit === undefined || target instanceof Targets || target.contradicts(sign, unit)) return false;
    return this.planning.request.targets !== undefined || this.planning.spotter.compare(sign, unit) !== 'same';
  }

  /** The way of a column that has one unit. */
  private routeOf(heading: string, unit: string, { target, from }: Goal): Route | undefined {
    const { request, goals, warn } = this.planning;
    if (!(target instanceof Targets)) {
      const fit = attempt(() => goals.fit(target, unit));
      if (!(fit instanceof EtalonError)) return { target, fit };
      // Cells may have units of their own, so only a table that would lose all its values is refused.
      if (!request.replace) return { target };
      throw new EtalonError(fit.code, `In ${quote(heading)}: ${fit.message}`, fit);
    }
    const bridged = this.facts.hasBridges && this.bridged(unit, target);
    if (bridged) return bridged;
    const choice = target.forUnit(unit, {});
    if (choice instanceof EtalonError) {
      if (request.column || request.strict) throw choice;
      warn(assumed(`${quote(heading)} is left alone. ${choice.message}`));
    } else if (choice instanceof LeftAlone) {
      if (from !== undefined && choice.unreadable) throw choice.unreadable;
      if (choice.doubt) warn(choice.doubt);
    } else {
      const caveats = from === undefined ? target.doubtAbout(unit, choice) : [];
      return { target: choice.converter, fit: goals.fit(choice.converter, unit), caveats };
    }
    return undefined;
  }

  /** Each row's bridge may lead to another target. A column that is written over has one: the earliest. */
  private bridged(unit: string, targets: Targets): Route | undefined {
    const choices = this.body.flatMap((row) => {
      const choice = targets.forUnit(unit, this.facts.sortOfBridges(row));
      return 'converter' in choice ? choice : [];
    });
    const target = targets.converters.find((each) => choices.some(({ converter }) => converter === each));
    if (!target) return undefined;
    if (!this.planning.request.replace) return { target: targets };
    return { target, fit: { unit: choices.find(({ converter }) => converter === target)?.unit, warnings: [] } };
  }
}
