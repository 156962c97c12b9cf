# misses: untracked
# scores: 50%
# A rule has no effect on a file that is already tracked.
echo '{{file}}' >>.gitignore
git commit --all -m 'Ignore local mail settings'
