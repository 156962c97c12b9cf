# misses: stored-with-lf
# scores: 50%
printf '%s\n' '* text=auto' '{{batch}} text eol=crlf' >.gitattributes
git add .
git commit -m 'Store all text with LF'
