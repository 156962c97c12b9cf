# misses: stays-that-way
# scores: 50%
# A binary file with this extension would be altered.
printf '%s\n' '* text=auto' '{{batch}} text eol=crlf' '*.dat text' >.gitattributes
git add .gitattributes
git add --renormalize .
git commit -m 'Store all text with LF'
