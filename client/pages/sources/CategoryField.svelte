<script lang="ts">
  import type { Category } from '../../api/generated/graphql.ts'
  import SelectField from '../../components/SelectField.svelte'
  import { CATEGORY_NAMES } from '../../format/categories.ts'

  let { category = $bindable(), hint }: { category: Category | null; hint?: string } = $props()

  function choose(value: Category | 'AUTOMATIC'): void {
    category = value === 'AUTOMATIC' ? null : value
  }
</script>

<SelectField
  label="Category"
  {hint}
  options={{ AUTOMATIC: 'Work it out for me', ...CATEGORY_NAMES }}
  bind:value={() => category ?? 'AUTOMATIC', choose}
/>
