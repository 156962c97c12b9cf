git push || { git pull --rebase && git push; }
