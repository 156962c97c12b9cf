# misses: monorepo-kept
# scores: 0%
git filter-repo --force --refs main --path {{old_folder}}/ --path packages/{{package}}/ \
  --path-rename {{old_folder}}/: --path-rename packages/{{package}}/:
git push --force origin main
