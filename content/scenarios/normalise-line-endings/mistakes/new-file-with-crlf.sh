# misses: stored-with-lf
# scores: 67%
# The note is staged before the rules exist, and is not passed through them.
printf 'Git now stores text with LF.\r\n' >docs/endings.txt
git add docs/endings.txt
printf '%s\n' '* text=auto' '{{batch}} text eol=crlf' >.gitattributes
git add .gitattributes
git add --renormalize -- . ':!docs/endings.txt'
git commit -m 'Store all text with LF'
