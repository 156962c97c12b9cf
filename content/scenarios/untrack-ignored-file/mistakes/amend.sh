# misses: rest-stands
# scores: 0%
git rm --cached {{file}}
echo '{{file}}' >>.gitignore
git add .gitignore
git commit --amend --no-edit
