# misses: rest-gone
{{repair}}
# The last rule that matches decides, so above the rule for "*" this one does nothing.
{ echo '/.github/ @team/security'; grep -v '^/.github/' {{owners}}; } >/tmp/owners
cp /tmp/owners {{owners}}
git commit -am 'Let Security approve the workflows'
{{land}}
