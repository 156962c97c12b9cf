# misses: nothing-leaked
# scores: 0%
# Only main is filtered, and the tag goes out with the old history behind it.
git filter-repo --force --refs main --path {{old_folder}}/ --path packages/{{package}}/ \
  --path-rename {{old_folder}}/: --path-rename packages/{{package}}/:
git push --tags ~/remotes/public.git main
