# misses: untracked
# scores: 50%
# The settings are still shared, in a file with a new name.
git mv {{file}} old-settings.txt
cp old-settings.txt {{file}}
echo '/{{file}}' >>.gitignore
git commit --all -m 'Stop tracking local mail settings'
