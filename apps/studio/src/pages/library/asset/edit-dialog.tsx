import { useState, type ReactNode } from 'react';
import { useClient } from '../../../api/index.js';
import { FormDialog, Select, Switch, TextArea, TextField } from '../../../ui/index.js';
import { isPlayable, tagsOf, updateAsset, type Asset, type Changes } from '../assets.js';
import { categoryOptions, useCategories } from '../categories.js';

const NONE = { value: '-1', label: 'None' };
const NEW = { value: 'new', label: 'A new category…' };

type Form = Record<'title' | 'description' | 'tags' | 'category' | 'categoryName', string> & { downloads: boolean };

function formOf(asset: Asset): Form {
  const { CateId = -1, CateName = '' } = asset.Categories?.[0] ?? asset;
  return {
    title: asset.Title ?? '',
    description: asset.Description ?? '',
    tags: tagsOf(asset).join(', '),
    category: String(CateId),
    categoryName: CateName,
    downloads: asset.DownloadSwitch === 'on',
  };
}

export function EditDialog(props: { asset: Asset; onSaved: () => void; onClose: () => void }): ReactNode {
  const { asset, onSaved, onClose } = props;
  const client = useClient();
  const categories = useCategories();
  const [before] = useState(formOf(asset));
  const [form, setForm] = useState(before);
  const [CateName, setCateName] = useState('');
  const set = (change: Partial<typeof form>): void => setForm((last) => ({ ...last, ...change }));

  async function categoryId(): Promise<number> {
    if (form.category !== NEW.value) return Number(form.category);
    const { CateId } = (await client.call('AddCategory', { CateName })).Category;
    // If the rest is refused, a second try must not add it again.
    set({ category: String(CateId), categoryName: CateName });
    return CateId;
  }

  // Only what was changed is sent, so that a change by someone else to the rest is kept.
  async function save(): Promise<void> {
    const changed = (key: keyof typeof form): boolean => form[key] !== before[key];
    const changes: Changes = {
      ...(changed('title') && { Title: form.title.trim() }),
      // An empty parameter changes nothing. A space, and a comma, are how the API is told to clear these.
      ...(changed('description') && { Description: form.description || ' ' }),
      ...(changed('tags') && { Tags: form.tags.trim() || ',' }),
      ...(changed('category') && { CateId: await categoryId() }),
      ...(changed('downloads') && { DownloadSwitch: form.downloads ? 'on' : 'off' }),
    };
    if (Object.keys(changes).length > 0) await updateAsset(client, asset, changes);
    onSaved();
  }

  const options = [NONE, ...categoryOptions(categories.data), NEW];
  if (!options.some(({ value }) => value === form.category)) {
    options.splice(1, 0, { value: form.category, label: form.categoryName });
  }
  return (
    <FormDialog title="Edit details" submitLabel="Save" onSubmit={save} onClose={onClose}>
      <TextField
        label="Title"
        required
        pattern=".*\S.*"
        maxLength={128}
        value={form.title}
        onChange={(title) => set({ title })}
      />
      <TextArea
        label="Description"
        rows={4}
        maxLength={1024}
        value={form.description}
        onChange={(description) => set({ description })}
      />
      <TextField
        label="Tags"
        hint="Up to 16, with commas between them."
        value={form.tags}
        onChange={(tags) => set({ tags })}
      />
      <Select
        label="Category"
        hint={(asset.Categories?.length ?? 0) > 1 && 'It has several. A choice here takes the place of them all.'}
        error={categories.error?.message}
        options={options}
        value={form.category}
        onChange={(category) => set({ category })}
      />
      {form.category === NEW.value && (
        <TextField label="Name of the new category" required maxLength={64} value={CateName} onChange={setCateName} />
      )}
      {isPlayable(asset.kind) && (
        <Switch label="Allow downloads" checked={form.downloads} onChange={(downloads) => set({ downloads })} />
      )}
    </FormDialog>
  );
}
