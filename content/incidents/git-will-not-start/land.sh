git push origin {{branch}} {{second_branch}}
