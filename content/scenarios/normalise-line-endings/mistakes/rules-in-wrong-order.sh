# misses: batch-crlf
# scores: 83%
# The later line wins.
printf '%s\n' '{{batch}} text eol=crlf' '* text=auto eol=lf' >.gitattributes
git add .gitattributes
git add --renormalize .
git commit -m 'Store all text with LF'
