<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title} · Alder Weir Mill</title>
<link rel="stylesheet" href="{css_name}">
</head>
<body>
<header>
<p class="name">Alder Weir Mill</p>
<nav aria-label="Sections">{groupmenu_content}</nav>
</header>
<div class="page">
<nav class="side" aria-label="Pages">{menu_toplevel}{menu_submenu}</nav>
<main>
{file_content}</main>
</div>
<footer>An imaginary mill, built with mmu2html. {sig_link}</footer>
</body>
</html>
