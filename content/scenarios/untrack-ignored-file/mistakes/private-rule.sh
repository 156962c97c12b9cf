# misses: ignored
# scores: 50%
# The rule works here, but no other clone will have it.
git rm --cached {{file}}
echo '{{file}}' >>.git/info/exclude
git commit -m 'Stop tracking local mail settings'
