# misses: copy-on-disk
# scores: 0%
git rm {{file}}
echo '{{file}}' >>.gitignore
git commit --all -m 'Stop tracking local mail settings'
