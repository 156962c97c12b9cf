# misses: alias-works
# scores: 60%
git config --file ~/.gitconfig-work user.email {{email}}
git config --file ~/.gitconfig-work alias.{{alias}} 'log --oneline -{{count}}'
git config --global 'includeIf.gitdir:~/work/.path' '~/.gitconfig-work'
git -C ~/{{stale}} config --unset user.email
