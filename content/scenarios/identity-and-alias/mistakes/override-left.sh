# misses: work-address
# scores: 80%
# One repository still has an address of its own.
git config --file ~/.gitconfig-work user.email {{email}}
git config --global 'includeIf.gitdir:~/work/.path' '~/.gitconfig-work'
git config --global alias.{{alias}} 'log --oneline -{{count}}'
