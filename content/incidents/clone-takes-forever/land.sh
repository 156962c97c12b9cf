git push --force --mirror "$url"
