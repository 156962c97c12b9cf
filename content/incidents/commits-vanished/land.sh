# If a colleague has pushed meanwhile, merge. A rebase would give the recovered commits new ids.
git push origin HEAD:main || { git pull --no-rebase --no-edit origin main && git push origin HEAD:main; }
