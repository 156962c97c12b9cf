# misses: template-tracked
# scores: 0%
echo '{{file}}*' >>.gitignore
git rm -r --cached .
git add .
git commit -m 'Stop tracking local mail settings'
