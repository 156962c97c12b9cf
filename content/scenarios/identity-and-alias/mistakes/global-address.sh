# misses: home-address
# scores: 0%
git config --global user.email {{email}}
git -C ~/{{stale}} config --unset user.email
git -C ~/personal/recipes config user.email alex@home.example.com
git config --global alias.{{alias}} 'log --oneline -{{count}}'
