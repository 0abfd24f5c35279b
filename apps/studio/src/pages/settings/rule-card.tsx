import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useLoad } from '../../api/index.js';
import { Button, Card, Icon, IconButton, Loaded, Table, toast, type Column } from '../../ui/index.js';
import { Confirm, type Question } from './confirm.js';
import type { Context } from './context.js';
import { entriesOf, type Draft } from './form/fields.js';
import { SettingsForm } from './form/settings-form.js';
import type { Command, Kind } from './kind.js';
import { PAGE_SIZE, Pager } from './pager.js';

interface Props {
  kind: Kind;
  context: Context;
  onChanged?: () => void;
}

/** The list of one kind of rule, with all that can be done to it. */
export function RuleCard({ kind, context, onChanged }: Props): ReactNode {
  const rules = useLoad(() => kind.list(context), [kind, context.api, context.domain], { refreshMs: kind.refreshMs });
  const [form, setForm] = useState<{ row?: unknown }>();
  const [question, setQuestion] = useState<Question>();
  const [wanted, setWanted] = useState(1);
  const footer = useRef<HTMLParagraphElement>(null);
  const rows = rules.data ?? [];
  const page = Math.max(1, Math.min(wanted, Math.ceil(rows.length / PAGE_SIZE)));
  const paramsOf = (row: unknown): Draft => kind.toForm?.(row) ?? (row as Draft);

  // The button that had the focus may have gone with the change.
  const changed = useRef(false);
  useEffect(() => {
    if (changed.current && document.activeElement === document.body) footer.current?.focus({ preventScroll: true });
    changed.current = false;
  }, [rules.data]);

  // A change of several calls may fail half-way, so the list is read again whatever happens.
  const change = async (work: Promise<unknown>, message: string): Promise<void> => {
    await work.finally(() => {
      changed.current = true;
      rules.reload();
      onChanged?.();
    });
    toast.success(message);
  };

  const add = async (params: Draft): Promise<void> => {
    // Some of the actions that add a rule would replace its twin without a word.
    const keys = entriesOf(kind.fields).filter(([, field]) => field.key);
    const isTwin = (row: unknown): boolean => keys.every(([name]) => paramsOf(row)[name] === params[name]);
    const twin = keys.length > 0 ? (await kind.list(context)).find(isTwin) : undefined;
    if (twin) throw new Error(`${kind.name(twin)} is in the list already. Edit it there.`);
    await kind.add(context, params);
    setWanted(Infinity);
  };

  const save = (params: Draft): Promise<void> => {
    const work = form?.row ? (kind.edit ?? kind.add)(context, params, form.row) : add(params);
    return change(work, `Saved. ${kind.effect}`);
  };

  const remove = (row: unknown): void => {
    const run = (): Promise<void> => change(kind.remove(context, row), `Deleted ${kind.name(row)}.`);
    setQuestion({
      title: `Delete the ${kind.noun} ${kind.single ? 'of ' : ''}${kind.name(row)}?`,
      warning: kind.removal,
      verb: 'Delete',
      run,
    });
  };

  const perform = ({ label, warning, run }: Command<unknown>, row: unknown): void => {
    const go = (): Promise<void> => change(run(context, row), `Changed ${kind.name(row)}.`);
    if (warning) setQuestion({ title: `${label} ${kind.name(row)}?`, warning, verb: label, run: go });
    else go().catch(toast.error);
  };

  const buttons = (row: unknown): ReactNode => (
    <div className="settings-buttons">
      {kind.commands
        ?.filter(({ when }) => when(row))
        .map((command, i) => (
          <Button key={i} small aria-label={`${command.label} ${kind.name(row)}`} onClick={() => perform(command, row)}>
            {command.label}
          </Button>
        ))}
      {!kind.readOnly?.(row) && (
        <>
          <IconButton small icon="pencil" label={`Edit ${kind.name(row)}`} onClick={() => setForm({ row })} />
          <IconButton small icon="trash" label={`Delete ${kind.name(row)}`} onClick={() => remove(row)} />
        </>
      )}
    </div>
  );

  const columns: Column<unknown>[] = [
    ...Object.entries(kind.columns).map(([header, cell]) => ({ header, cell })),
    { header: 'Actions', hideHeader: true, alignEnd: true, cell: buttons },
  ];
  const canAdd = rules.data && !(kind.single && rows.length > 0);
  return (
    <Card
      className="settings-card"
      title={kind.title}
      description={kind.description}
      actions={
        canAdd && (
          <Button icon="plus" aria-label={`Add ${kind.noun}`} onClick={() => setForm({})}>
            Add
          </Button>
        )
      }
    >
      <Loaded from={rules}>
        {() => (
          <Table
            label={kind.title}
            columns={columns}
            rows={rows.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)}
            rowKey={(row) => String(rows.indexOf(row))}
            empty={<p className="settings-empty">{kind.empty}</p>}
          />
        )}
      </Loaded>
      <Pager page={page} total={rows.length} onChange={setWanted} />
      <p ref={footer} className="settings-effect" tabIndex={-1}>
        <Icon name="clock" size={14} />
        <span>
          {kind.effect} {context.domain && <>For {context.domain}.</>}
        </span>
      </p>
      {form && (
        <SettingsForm
          {...{ context, fields: kind.fields, merges: kind.merges, effect: kind.effect }}
          title={`${form.row ? 'Edit' : 'Add'} ${kind.noun}`}
          params={form.row ? paramsOf(form.row) : undefined}
          onSave={save}
          onClose={() => setForm(undefined)}
        />
      )}
      {question && <Confirm question={question} onClose={() => setQuestion(undefined)} />}
    </Card>
  );
}
