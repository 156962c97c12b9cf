# misses: stays-that-way
# A binary file with this extension would be altered.
printf '%s\n' '* text=auto' '*.bat text eol=crlf' '*.dat text' >.gitattributes
git add .gitattributes
git add --renormalize .
git commit -m 'Store all text with LF'
