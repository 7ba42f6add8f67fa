<template>
  <div class="site">
    <header>
      <NuxtLink
        to="/"
        class="brand"
      >Field Notes</NuxtLink>
      <nav>
        <NuxtLink to="/trees">Trees</NuxtLink>
        <NuxtLink to="/guides/planting">Guides</NuxtLink>
        <NuxtLink to="/missing">A missing page</NuxtLink>
      </nav>
      <NuxtPageDependency>
        <LanguageLinks />
      </NuxtPageDependency>
    </header>

    <section class="comparison">
      <div id="with-wrapper">
        <h2>With the wrapper</h2>
        <NuxtPageDependency>
          <BreadcrumbTrail />
        </NuxtPageDependency>
      </div>
      <!-- Wrong on purpose. In development the module warns about it. -->
      <div id="without-wrapper">
        <h2>Without it</h2>
        <BreadcrumbTrail />
      </div>
      <p>View the page source, or reload without JavaScript: only the first trail is in the server's HTML.</p>
    </section>

    <main><slot /></main>
  </div>
</template>
