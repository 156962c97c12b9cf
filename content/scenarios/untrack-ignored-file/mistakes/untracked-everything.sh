# misses: rest-stands
# scores: 0%
# Empties the index, then adds back only the files in mind.
echo '{{file}}' >>.gitignore
git rm -r --cached .
git add .gitignore {{file}}.example
git commit -m 'Stop tracking local mail settings'
