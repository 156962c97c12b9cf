git push origin --all
