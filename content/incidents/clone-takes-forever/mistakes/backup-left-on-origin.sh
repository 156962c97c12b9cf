# misses: weight-gone
{{repair}}
{{land}}
cd ~/{{project}}
git push origin {{first_bad}}:refs/heads/before-cleaning
