# misses: stays-that-way
# scores: 50%
# The folder has only text today, but a picture put there would be corrupted.
cat >.gitattributes <<'RULES'
* text=auto
*.bat text eol=crlf
*.cmd text eol=crlf
/stock/* text
RULES
git add .gitattributes
git add --renormalize .
git ls-files --eol
git commit -m 'Store all text with LF'
