export default defineEventHandler(() => ({
  width: 'wide' as const,
  trees: [
    { name: 'Oak', stages: ['bare', 'bare', 'bare', 'buds', 'flowers', 'leaves', 'leaves', 'leaves', 'fruit', 'fruit', 'colour', 'bare'] },
    { name: 'Birch', stages: ['bare', 'bare', 'buds', 'flowers', 'leaves', 'leaves', 'leaves', 'fruit', 'fruit', 'colour', 'bare', 'bare'] },
  ],
}))
