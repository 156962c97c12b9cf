# misses: top-throughout
# scores: 75%
# The commits from before the move still have the files in their old folder.
git filter-repo --force --path {{old_folder}}/ --path packages/{{package}}/ --path-rename packages/{{package}}/:
git push ~/remotes/public.git main
