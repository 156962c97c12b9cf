git push origin main || { git pull --rebase && git push origin main; }
