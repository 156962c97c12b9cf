# misses: files-at-top
# scores: 50%
git filter-repo --force --path {{old_folder}}/ --path packages/{{package}}/
git push ~/remotes/public.git main
