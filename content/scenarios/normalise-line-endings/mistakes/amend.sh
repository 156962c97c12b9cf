# misses: history-kept
# scores: 0%
printf '%s\n' '* text=auto' '{{batch}} text eol=crlf' >.gitattributes
git add .gitattributes
git add --renormalize .
git commit --amend --no-edit
