# misses: ignored
# scores: 50%
git rm --cached {{file}}
echo '*' >>.gitignore
git commit --all -m 'Stop tracking local mail settings'
