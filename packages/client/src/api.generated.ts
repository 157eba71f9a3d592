// Written by `npm run client:types`. Do not edit.

export interface paths {
    "/v1/cart/items": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Hold one line or several, whole or not at all */
        post: operations["addToCart"];
        /** Remove every line */
        delete: operations["emptyCart"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/cart": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read the caller's cart, which is empty if there is none yet */
        get: operations["getCart"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Set the cart's notes or metadata, which go on to its order; null clears either */
        patch: operations["setCartNotes"];
        trace?: never;
    };
    "/v1/carts/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a cart by its id, even after its checkout; an operator sees anyone's */
        get: operations["findCart"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/cart/items/{productId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /** Set a line's quantity; 0 removes it, and a refused increase keeps the old hold */
        put: operations["setCartItem"];
        post?: never;
        /** Remove a line and release its hold */
        delete: operations["removeCartItem"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/cart/restore": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Hold the expired lines again */
        post: operations["restoreCart"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/cart/merge": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Move a guest's cart, with its holds, choices and store credit, into the customer's */
        post: operations["mergeCart"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/availability": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read how many units are available, in the order asked; 0 for an unknown product */
        get: operations["getAvailability"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/products": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the products with their availability */
        get: operations["listProducts"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/products/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a product by its id, SKU or barcode */
        get: operations["getProduct"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/products/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Set a product's price, details, stake or limit; null clears one */
        patch: operations["changeProduct"];
        trace?: never;
    };
    "/v1/cart/checkout": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Turn the cart's holds into an order */
        post: operations["checkOut"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/orders": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the caller's orders, newest first; an operator sees everyone's */
        get: operations["listOrders"];
        put?: never;
        /** Place an order without a cart, whole or not at all */
        post: operations["placeOrder"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/orders/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read an order */
        get: operations["getOrder"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/orders/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Cancel an order; 202 while the warehouse is being asked */
        post: operations["cancelOrder"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/orders/{id}/timeline": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read what has happened to an order, oldest first */
        get: operations["getOrderTimeline"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/orders/{id}/retry": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Queue the submissions that a warehouse refused again */
        post: operations["retryOrder"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/me": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Say who the credentials belong to */
        get: operations["getMe"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/credit": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read the caller's store credit and its entries, newest first */
        get: operations["getStoreCredit"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/credit/{owner}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read anyone's store credit and its entries, newest first */
        get: operations["getStoreCreditOf"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/cart/credit": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /** Set the most store credit to spend on the cart; 0 spends none */
        put: operations["chooseStoreCredit"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/credit/{owner}/adjustments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Add to anyone's store credit or take from it, with a reason */
        post: operations["adjustStoreCredit"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/orders/{id}/refunds/{refundId}/settle": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Record that an owed or failed refund was paid back by other means */
        post: operations["settleRefund"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/catalog/imports": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Set products' prices and details from the file that is the body, or preview that */
        post: operations["importCatalog"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/campaigns": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the campaigns that are running, newest first */
        get: operations["listActiveCampaigns"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/cart/coupons": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Put a coupon in the cart; its use is taken at checkout */
        post: operations["applyCoupon"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/cart/coupons/preview": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Say what a coupon would save on the cart, and change nothing */
        post: operations["previewCoupon"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/cart/coupons/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Take a coupon out of the cart */
        delete: operations["removeCoupon"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/campaigns": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List all campaigns with their uses and spend, newest first */
        get: operations["listCampaigns"];
        put?: never;
        /** Make a campaign */
        post: operations["createCampaign"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/campaigns/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a campaign, with its uses and spend */
        get: operations["getCampaign"];
        put?: never;
        post?: never;
        /** Delete a campaign; its coupons stop working, and orders keep their discounts */
        delete: operations["deleteCampaign"];
        options?: never;
        head?: never;
        /** Change, deactivate or activate a campaign */
        patch: operations["changeCampaign"];
        trace?: never;
    };
    "/v1/admin/coupons": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List coupons with their uses and spend, newest first */
        get: operations["listCoupons"];
        put?: never;
        /** Make a coupon that unlocks a campaign */
        post: operations["createCoupon"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/coupons/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a coupon, with its uses and spend */
        get: operations["getCoupon"];
        put?: never;
        post?: never;
        /** Delete a coupon, which frees its code */
        delete: operations["deleteCoupon"];
        options?: never;
        head?: never;
        /** Change, deactivate or activate a coupon */
        patch: operations["changeCoupon"];
        trace?: never;
    };
    "/v1/points": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read the caller's loyalty points and their entries, newest first */
        get: operations["getPoints"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/points/{owner}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a customer's loyalty points and their entries, newest first */
        get: operations["getPointsOf"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/cart/points": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /** Set the most points to spend on the cart; 0 spends none */
        put: operations["choosePoints"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/points/{owner}/adjustments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Add to a customer's loyalty points or take from them, with a reason */
        post: operations["adjustPoints"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/orders/{id}/payment": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Start or retry an order's payment; a decline is a payment with the status failed */
        post: operations["payOrder"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payments/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a payment, with its refunds */
        get: operations["getPayment"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payments/stripe/webhook": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Take a signed event from Stripe, as a hint to read its payment again */
        post: operations["sendStripeEvent"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/payments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List payments, newest first */
        get: operations["listPayments"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/payments/provider": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Tell whether payments are simulated, or go to Stripe's test or live mode */
        get: operations["getPaymentProvider"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/payments/{id}/refunds/{refundId}/retry": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Ask Stripe again for a refund that failed */
        post: operations["retryRefund"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/listings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List listings, premium first and then the newest */
        get: operations["listListings"];
        put?: never;
        /** Make a listing, which waits for review */
        post: operations["createListing"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/listings/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a listing, which counts as a view */
        get: operations["getListing"];
        put?: never;
        post?: never;
        /** Delete a listing, as its seller or a moderator */
        delete: operations["deleteListing"];
        options?: never;
        head?: never;
        /** Change a listing; a change to what it says sends it back to review */
        patch: operations["changeListing"];
        trace?: never;
    };
    "/v1/listings/{id}/review": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Approve or deny a listing, as a moderator */
        post: operations["reviewListing"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/premium-plans": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the levels of premium, with their prices and durations */
        get: operations["listPremiumPlans"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/listings/{id}/premium": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read the latest order of premium for your listing */
        get: operations["getPremium"];
        put?: never;
        /** Order premium for your listing, and with a payment method pay for it at once */
        post: operations["orderPremium"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payments/{id}/pay": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Start or retry a payment by its id, such as one for premium */
        post: operations["payPayment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/categories": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List categories by their sort order */
        get: operations["listCategories"];
        put?: never;
        /** Create a category */
        post: operations["createCategory"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/categories/tree": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read all categories, each with its children */
        get: operations["getCategoryTree"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/categories/slug/{slug}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a category by its slug */
        get: operations["findCategory"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/categories/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a category by its id or slug */
        get: operations["getCategory"];
        put?: never;
        post?: never;
        /** Delete a category that is not in use */
        delete: operations["deleteCategory"];
        options?: never;
        head?: never;
        /** Change a category; null clears a field */
        patch: operations["changeCategory"];
        trace?: never;
    };
    "/v1/categories/bulk": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Create categories, all or none */
        post: operations["createCategories"];
        delete?: never;
        options?: never;
        head?: never;
        /** Change categories by ids, by filter or each in its own way, all or none */
        patch: operations["changeCategories"];
        trace?: never;
    };
    "/v1/categories/bulk/delete": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Delete categories by ids or by filter, all or none */
        post: operations["deleteCategories"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/locations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List locations by country, city and district */
        get: operations["listLocations"];
        put?: never;
        /** Create a location */
        post: operations["createLocation"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/locations/tree": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read countries, with their cities and districts */
        get: operations["getLocationTree"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/locations/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a location */
        get: operations["getLocation"];
        put?: never;
        post?: never;
        /** Delete a location that is not in use */
        delete: operations["deleteLocation"];
        options?: never;
        head?: never;
        /** Change a location; null clears a field */
        patch: operations["changeLocation"];
        trace?: never;
    };
    "/v1/locations/bulk": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Create locations, all or none */
        post: operations["createLocations"];
        delete?: never;
        options?: never;
        head?: never;
        /** Change locations by ids, by filter or each in its own way, all or none */
        patch: operations["changeLocations"];
        trace?: never;
    };
    "/v1/locations/bulk/delete": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Delete locations by ids or by filter, all or none */
        post: operations["deleteLocations"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/favorites": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the caller's favorites, newest first */
        get: operations["listFavorites"];
        put?: never;
        /** Make another's listing a favorite */
        post: operations["addFavorite"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/favorites/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a favorite by its id or its listing's */
        get: operations["getFavorite"];
        put?: never;
        post?: never;
        /** Remove a favorite by its id or its listing's, if it is there */
        delete: operations["removeFavorite"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/watchlists": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the caller's watchlists, Default first */
        get: operations["listWatchlists"];
        put?: never;
        /** Create a watchlist */
        post: operations["createWatchlist"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/watchlists/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a watchlist; the word default stands for the id of Default */
        get: operations["getWatchlist"];
        put?: never;
        post?: never;
        /** Delete a watchlist, and answer with Default, which takes its items */
        delete: operations["deleteWatchlist"];
        options?: never;
        head?: never;
        /** Rename a watchlist */
        patch: operations["renameWatchlist"];
        trace?: never;
    };
    "/v1/watchlists/{id}/items": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List a watchlist's items, newest first */
        get: operations["listWatchlistItems"];
        put?: never;
        /** Watch a listing or a product */
        post: operations["addWatchlistItem"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/watchlists/{id}/items/remove": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Remove items, all or none */
        post: operations["removeWatchlistItems"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/watchlists/{id}/items/move": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Move items to another watchlist, all or none, and answer with that one */
        post: operations["moveWatchlistItems"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/watchlists/{id}/items/move-to-cart": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Hold items in the cart, all or none, and then take them off the watchlist */
        post: operations["moveWatchlistItemsToCart"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/watchlists/{id}/items/{itemId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Remove an item, by its id or that of its listing or product */
        delete: operations["removeWatchlistItem"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/listings/{id}/bids": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List an auction's bids, highest first, without the cancelled ones */
        get: operations["listBids"];
        put?: never;
        /** Bid on an auction */
        post: operations["placeBid"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/listings/{id}/bids/{bidId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a bid, as its bidder or an admin */
        get: operations["getBid"];
        put?: never;
        post?: never;
        /** Cancel a bid before the auction ends, as its bidder or an admin */
        delete: operations["cancelBid"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/bids": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the caller's bids, newest first */
        get: operations["listOwnBids"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/listings/{id}/offers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the offers on a listing that the caller may see, newest first */
        get: operations["listListingOffers"];
        put?: never;
        /** Offer a price for one unit of a listing */
        post: operations["makeOffer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/offers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the offers from and to the caller, or for an admin everyone's, newest first */
        get: operations["listOffers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/offers/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read an offer, as one of its parties or an admin */
        get: operations["getOffer"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/offers/{id}/counter": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Answer an offer with another, as its recipient */
        post: operations["counterOffer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/offers/{id}/accept": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Accept an offer, as its recipient; a unit is held for the buyer */
        post: operations["acceptOffer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/offers/{id}/decline": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Decline an offer, as its recipient */
        post: operations["declineOffer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/offers/{id}/withdraw": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Withdraw an offer, as its sender */
        post: operations["withdrawOffer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sales": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List what the caller has sold, newest first; an operator sees every seller's */
        get: operations["listSales"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sales/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a seller's part of an order, by its own id or the order's */
        get: operations["getSale"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sales/{id}/ship": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Say that a sale has been shipped, after which the buyer cannot cancel it */
        post: operations["shipSale"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/listings/{id}/images": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List a listing's images, the cover first */
        get: operations["listListingImages"];
        put?: never;
        /** Add a JPEG, PNG, WebP or GIF to one's listing, as the body or a form's one file */
        post: operations["addListingImage"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/listings/{id}/images/{imageId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read an image's size, place and URLs */
        get: operations["getListingImage"];
        put?: never;
        post?: never;
        /** Delete an image of one's listing */
        delete: operations["deleteListingImage"];
        options?: never;
        head?: never;
        /** Change an image's sort order; the lowest is the cover */
        patch: operations["moveListingImage"];
        trace?: never;
    };
    "/v1/listings/{id}/images/{imageId}/{version}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Download one version of an image */
        get: operations["downloadListingImage"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/files": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the caller's files or, for admins, the shop's, newest first */
        get: operations["listFiles"];
        put?: never;
        /** Publish a file, sent as the body or a form's one file */
        post: operations["addFile"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/files/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a file's name, type, size and URL */
        get: operations["getFile"];
        put?: never;
        post?: never;
        /** Delete one's file */
        delete: operations["deleteFile"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/files/{id}/content": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Download a file */
        get: operations["downloadFile"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/search": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Search products and active listings, best first, with facets and availability */
        get: operations["search"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/health": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Say whether this gateway can work, whatever the state of the services */
        get: operations["getHealth"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/ready": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Say whether every service answers and follows its logs; else 503 with the reason */
        get: operations["getReadiness"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/metrics": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Give this gateway's figures and those of every service, for Prometheus */
        get: operations["getMetrics"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/stock": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List or search the products with their totals, in the order of their ids */
        get: operations["listStock"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/stock/{productId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Explain a product's availability, now or at a past moment */
        get: operations["getStock"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/stock/{productId}/history": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a product's totals at evenly spaced moments */
        get: operations["getStockHistory"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/stock/{productId}/moves": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List a product's moves, newest first, with who made each and why */
        get: operations["listMoves"];
        put?: never;
        /** Move units of a batch between states, and see which carts and orders that endangers */
        post: operations["moveStock"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/stake-report": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List each product's stake beside those that its history and competitors suggest */
        get: operations["getStakeReport"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/warehouses/{id}/notices": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Take a receipt or an adjustment from a warehouse, signed as Standard Webhooks */
        post: operations["sendNotice"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/sync": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Pull one warehouse or all now, within the rate limit; 202 while a pull is pending */
        post: operations["syncInventory"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/warehouses": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the warehouses, with each one's last snapshot, warnings and budget for pulls */
        get: operations["listWarehouses"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/submission-queues": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List each warehouse's queue of orders, with its last error and its rate budget */
        get: operations["listSubmissionQueues"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/imports": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Import the stock file that is the body, or preview it; 202 while it runs */
        post: operations["importStock"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/imports/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Wait a moment for an import's result, or its refusal; 202 while it runs */
        get: operations["getImport"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/counts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List what a warehouse last counted of each product */
        get: operations["listCounts"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/orders/{id}/shipped": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Say that a warehouse with the "file" adapter has shipped its part of an order */
        post: operations["markOrderShipped"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/orders/{id}/cancelled": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Say that a warehouse with the "file" adapter has cancelled its part of an order */
        post: operations["markOrderCancelled"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/webhooks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the webhook endpoints, newest first */
        get: operations["listWebhooks"];
        put?: never;
        /** Register an endpoint for public events from now on; the answer has its secret */
        post: operations["createWebhook"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/webhooks/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a webhook endpoint, with its backlog */
        get: operations["getWebhook"];
        put?: never;
        post?: never;
        /** Delete a webhook endpoint; its pending deliveries are never sent */
        delete: operations["deleteWebhook"];
        options?: never;
        head?: never;
        /** Change, disable or enable a webhook endpoint */
        patch: operations["changeWebhook"];
        trace?: never;
    };
    "/v1/admin/webhooks/{id}/rotate-secret": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Give an endpoint a new secret; the one before signs too for 24 hours */
        post: operations["rotateWebhookSecret"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/webhooks/{id}/deliveries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List an endpoint's deliveries with their attempts, newest first */
        get: operations["listWebhookDeliveries"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/webhooks/{id}/deliveries/{deliveryId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a delivery, with its attempts and the event that it carries */
        get: operations["getWebhookDelivery"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/webhooks/{id}/deliveries/{deliveryId}/resend": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Queue a delivery again; for one that is pending, end its queue's wait for a retry */
        post: operations["resendWebhookDelivery"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/erasures": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the erasures, newest first */
        get: operations["listErasures"];
        put?: never;
        /** Erase a customer's or a guest's personal data from every service */
        post: operations["eraseCustomer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/erasures/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** See whether an erasure is done, or which orders it waits for */
        get: operations["getErasure"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a service's log in order; with a filter, a page may be empty before the end */
        get: operations["listEvents"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/replays": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Send a page of past public events to one subscriber's queue, and to nobody else */
        post: operations["replayEvents"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/status": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read each service's position, lag, outbox, parked messages and last job */
        get: operations["getStatus"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/services/{service}/rebuild": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Rebuild a service's read model from its log, beside the live one; the status shows how it goes */
        post: operations["rebuildService"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/services/{service}/verify": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Compare a service's read model with its log, and with the other services; the status shows how it goes */
        post: operations["verifyService"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/services/{service}/dead-letters": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the messages that a service could not parse, oldest first */
        get: operations["listDeadLetters"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/services/{service}/dead-letters/{id}/retry": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Deliver a parked message, if the service can now parse it */
        post: operations["retryDeadLetter"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/admin/services/{service}/dead-letters/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Delete a parked message */
        delete: operations["discardDeadLetter"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        Alternative: {
            productId: string;
            sku: string;
            name: string;
            category: string | null;
            available: number;
            /** @enum {string} */
            kind: "bestSeller" | "slowMover";
            discountPercentage: number | null;
        };
        AppliedPromotion: {
            /** @enum {string} */
            source: "campaign" | "freeShipping" | "tier" | "membership" | "hook";
            name: string;
            campaignId: string | null;
            code: string | null;
            couponCode: string | null;
            amount: number;
        };
        BatchUnits: {
            productId: string;
            batchId: string | null;
            quantity: number;
        };
        Bid: {
            id: string;
            listingId: string;
            bidder: string | null;
            amount: number;
            currency: string;
            status: components["schemas"]["BidStatus"];
            isLeading: boolean;
            /** Format: date-time */
            createdAt: string;
        };
        /** @enum {string} */
        BidStatus: "ACTIVE" | "WON" | "LOST" | "CANCELLED";
        Campaign: {
            id: string;
            /** @enum {string} */
            status: "active" | "inactive" | "scheduled" | "ended" | "exhausted";
            uses: number;
            usesToday: number;
            spent: number;
            /** Format: date-time */
            createdAt: string;
            active: boolean;
            startsAt: string | null;
            endsAt: string | null;
            usageLimitTotal: number | null;
            usageLimitPerCustomer: number | null;
            usageLimitPerDay: number | null;
            budget: number | null;
            name: string;
            description: string | null;
            priority: number;
            stackable: boolean;
            rules: {
                minTotal?: number;
                maxTotal?: number;
                productIds?: string[];
                categories?: string[];
                brands?: string[];
                vendors?: string[];
                membershipLevels?: string[];
            };
            reward: components["schemas"]["Reward"];
            code: string;
            requiresCoupon: boolean;
        };
        CampaignChanges: {
            active?: boolean;
            startsAt?: string | null;
            endsAt?: string | null;
            usageLimitTotal?: number | null;
            usageLimitPerCustomer?: number | null;
            usageLimitPerDay?: number | null;
            budget?: number | null;
            name?: string;
            description?: string | null;
            priority?: number;
            stackable?: boolean;
            rules?: {
                minTotal?: number;
                maxTotal?: number;
                productIds?: string[];
                categories?: string[];
                brands?: string[];
                vendors?: string[];
                membershipLevels?: string[];
            };
            reward?: components["schemas"]["RewardInput"];
        };
        Cart: {
            id: string | null;
            /** @enum {string} */
            status: "active" | "abandoned" | "checkedOut" | "convertedToOrder";
            orderId: string | null;
            items: {
                productId: string;
                sku: string;
                name: string;
                quantity: number;
                unitPrice: number | null;
                subtotal: number;
                discount: number;
                vatRate: number;
                vat: number;
                total: number;
                batches: components["schemas"]["Pick"][];
                claimId?: string;
                /** Format: date-time */
                expiresAt?: string;
            }[];
            expiredItems: {
                productId: string;
                sku: string;
                name: string;
                quantity: number;
            }[];
            expiresAt: string | null;
            currency: string;
            pricesIncludeVat: boolean;
            itemCount: number;
            totalQuantity: number;
            subtotal: number;
            discountTotal: number;
            shippingTotal: number;
            shippingVat: number;
            extraCharges: {
                code: string;
                name: string;
                amount: number;
                vat: number;
            }[];
            extraChargesTotal: number;
            vatTotal: number;
            grandTotal: number;
            pointsRedeemed: number;
            pointsValue: number;
            storeCreditUsed: number;
            amountDue: number;
            pointsToEarn: number;
            coupons: components["schemas"]["CartCoupon"][];
            appliedPromotions: components["schemas"]["AppliedPromotion"][];
            gifts: components["schemas"]["Gift"][];
            messages: string[];
            notes: string | null;
            metadata: {
                [key: string]: string | number | boolean;
            };
            extensions?: {
                [key: string]: unknown;
            };
            failedHooks?: string[];
        };
        CartCoupon: {
            code: string;
            amount: number;
            refusal: string | null;
        };
        CartNotesChange: {
            notes?: string | null;
            metadata?: {
                [key: string]: string | number | boolean;
            } | null;
        };
        CatalogImport: {
            dryRun: boolean;
            rowCount: number;
            changeCount: number;
            changes: {
                productId: string;
                sku: string;
                to: {
                    price?: number | null;
                    vatRate?: number | null;
                    barcode?: string | null;
                    maxPerCart?: number | null;
                    brand?: string | null;
                    productGroup?: string | null;
                    vendor?: string | null;
                    imageUrl?: string | null;
                    weightGrams?: number | null;
                    dimensions?: {
                        lengthMm: number;
                        widthMm: number;
                        heightMm: number;
                    } | null;
                };
            }[];
            warningCount: number;
            warnings: string[];
        };
        Category: {
            id: string;
            name: string;
            slug: string;
            description: string | null;
            icon: string | null;
            parentCategoryId: string | null;
            sortOrder: number;
            attributes: {
                name: string;
                /**
                 * @default string
                 * @enum {string}
                 */
                type: "string" | "number" | "boolean";
                /** @default false */
                required: boolean;
                options?: string[];
            }[];
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
        };
        CategoryBranch: {
            id: string;
            name: string;
            slug: string;
            description: string | null;
            icon: string | null;
            parentCategoryId: string | null;
            sortOrder: number;
            attributes: {
                name: string;
                /**
                 * @default string
                 * @enum {string}
                 */
                type: "string" | "number" | "boolean";
                /** @default false */
                required: boolean;
                options?: string[];
            }[];
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
            children: {
                id: string;
                name: string;
                slug: string;
                description: string | null;
                icon: string | null;
                parentCategoryId: string | null;
                sortOrder: number;
                attributes: {
                    name: string;
                    /**
                     * @default string
                     * @enum {string}
                     */
                    type: "string" | "number" | "boolean";
                    /** @default false */
                    required: boolean;
                    options?: string[];
                }[];
                /** Format: date-time */
                createdAt: string;
                /** Format: date-time */
                updatedAt: string;
                children: {
                    id: string;
                    name: string;
                    slug: string;
                    description: string | null;
                    icon: string | null;
                    parentCategoryId: string | null;
                    sortOrder: number;
                    attributes: {
                        name: string;
                        /**
                         * @default string
                         * @enum {string}
                         */
                        type: "string" | "number" | "boolean";
                        /** @default false */
                        required: boolean;
                        options?: string[];
                    }[];
                    /** Format: date-time */
                    createdAt: string;
                    /** Format: date-time */
                    updatedAt: string;
                    children: components["schemas"]["Category"][];
                }[];
            }[];
        };
        CategoryChanges: {
            name?: string;
            slug?: string;
            description?: string | null;
            icon?: string | null;
            parentCategoryId?: string | null;
            sortOrder?: number;
            attributes?: {
                name: string;
                /**
                 * @default string
                 * @enum {string}
                 */
                type?: "string" | "number" | "boolean";
                /** @default false */
                required?: boolean;
                options?: string[];
            }[];
        };
        CategoryFilter: {
            name?: (string | null)[];
            slug?: (string | null)[];
            description?: (string | null)[];
            parentCategoryId?: (string | null)[];
        };
        CheckoutOptions: {
            shippingAddress?: components["schemas"]["ShippingAddress"];
            notes?: string;
            metadata?: {
                [key: string]: string | number | boolean;
            };
            /** @default cancel */
            onShortage?: components["schemas"]["ShortageChoice"];
            expectedTotal?: number;
        };
        CountryBranch: {
            country: string;
            cities: {
                city: string;
                districts: components["schemas"]["ShopLocation"][];
            }[];
        };
        Coupon: {
            id: string;
            /** @enum {string} */
            status: "active" | "inactive" | "scheduled" | "ended" | "exhausted";
            uses: number;
            usesToday: number;
            spent: number;
            /** Format: date-time */
            createdAt: string;
            active: boolean;
            startsAt: string | null;
            endsAt: string | null;
            usageLimitTotal: number | null;
            usageLimitPerCustomer: number | null;
            usageLimitPerDay: number | null;
            budget: number | null;
            minTotal: number | null;
            code: string;
            campaignId: string;
        };
        CouponChanges: {
            active?: boolean;
            startsAt?: string | null;
            endsAt?: string | null;
            usageLimitTotal?: number | null;
            usageLimitPerCustomer?: number | null;
            usageLimitPerDay?: number | null;
            budget?: number | null;
            minTotal?: number | null;
        };
        CouponPreview: {
            code: string;
            name: string;
            amount: number;
            gifts: components["schemas"]["Gift"][];
            grandTotal: number;
        };
        DeadLetter: {
            id: number;
            /** Format: date-time */
            parkedAt: string;
            address: string;
            reason: string;
            body: string;
        };
        DeadLetterRetry: {
            delivered: boolean;
            reason: string | null;
        };
        DeletedIds: {
            ids: string[];
            count: number;
        };
        /** @enum {string} */
        DeliveryStatus: "pending" | "succeeded" | "failed";
        /** @enum {string} */
        DisabledReason: "operator" | "gone";
        Erasure: {
            id: string;
            /** @description The person, as events name them */
            owner: string;
            /**
             * @description `waiting` while an order needs its address; `erasing` while the services work
             * @enum {string}
             */
            status: "waiting" | "erasing" | "done";
            /** Format: date-time */
            requestedAt: string;
            doneAt: string | null;
            erasedOrders: number;
            /** @description At most 100 of them are listed */
            waitingOrders: number;
            waitingFor: {
                orderId: string;
                reason: components["schemas"]["ErasureObstacle"];
            }[];
        };
        /**
         * @description Why the order still needs its address
         * @enum {string}
         */
        ErasureObstacle: "placing" | "queued" | "refused" | "substitute" | "unshipped";
        EventEnvelope: {
            id: string;
            type: string;
            version: number;
            timestamp: number;
            source: components["schemas"]["ServiceName"];
            position: number;
            correlationId: string;
            payload: {
                [key: string]: unknown;
            };
        };
        Favorite: {
            id: string;
            listingId: string;
            /** Format: date-time */
            createdAt: string;
            listing: components["schemas"]["ListingSummary"] | null;
        };
        FieldError: {
            field: string;
            message: string;
        };
        /** @enum {string} */
        FileScope: "user" | "shop";
        Gift: {
            productId: string;
            quantity: number;
            campaignId: string;
        };
        /** @enum {string} */
        ImageType: "image/jpeg" | "image/png" | "image/webp" | "image/gif";
        /** @enum {string} */
        ImageVersion: "original" | "thumbnail" | "medium" | "large";
        ImportResult: {
            warehouseId: string;
            dryRun: boolean;
            complete: boolean;
            /** Format: date-time */
            asOf: string;
            asOfAssumed: boolean;
            rowCount: number;
            productCount: number;
            newProductCount: number;
            changeCount: number;
            emptiedCount: number;
            changes: {
                sku: string;
                batchId: string | null;
                from: number | null;
                to: number;
                expiresAt: string | null;
            }[];
            warningCount: number;
            warnings: string[];
        };
        Job: {
            id: string;
            kind: components["schemas"]["JobKind"];
            /** @enum {string} */
            state: "running" | "done" | "failed";
            /** Format: date-time */
            startedAt: string;
            endedAt: string | null;
            position: number;
            head: number;
            differenceCount: number;
            differences: string[];
            error: string | null;
        };
        /** @enum {string} */
        JobKind: "rebuild" | "verify";
        LedgerAdjustment: {
            amount: number;
            reason: string;
        };
        LedgerLine: {
            id: string;
            /** Format: date-time */
            at: string;
            amount: number;
            balance: number;
            /** @enum {string} */
            reason: "earned" | "spent" | "returned" | "reversed" | "shortage" | "merge" | "adjustment";
            orderId: string | null;
            note?: string;
        };
        LineTotals: {
            productId: string;
            quantity: number;
            unitPrice: number | null;
            subtotal: number;
            discount: number;
            vatRate: number;
            vat: number;
            total: number;
        };
        Listing: {
            id: string;
            /** @description The seller. */
            owner: string;
            status: components["schemas"]["ListingStatus"];
            title: string;
            price: number | null;
            currency: string;
            format: components["schemas"]["ListingFormat"];
            isPremium: boolean;
            cover: components["schemas"]["ListingImage"] | null;
            description: string;
            categoryId: string | null;
            subcategoryId: string | null;
            locationId: string | null;
            attributes: {
                [key: string]: string | number | boolean;
            };
            condition: components["schemas"]["ListingCondition"] | null;
            listingType: components["schemas"]["ListingType"];
            quantity: number;
            acceptOffers: boolean;
            /** @description Null unless the caller is signed in. */
            contact: {
                name?: string;
                phone?: string;
                /** Format: email */
                email?: string;
            } | null;
            /** @description Null but for the seller and moderators. */
            reviewReason: string | null;
            auction: {
                startingPrice: number;
                bidIncrement: number;
                /** Format: date-time */
                startsAt: string;
                /** Format: date-time */
                endsAt: string;
                currentBid: number | null;
                bidCount: number;
                /** @description Null but for the leader, the seller and moderators. */
                leader: string | null;
            } | null;
            premium: {
                level: components["schemas"]["PremiumLevel"];
                /** Format: date-time */
                until: string;
            } | null;
            viewCount: number;
            favoriteCount: number;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
            /** @description Null for an auction, which has its own end. */
            expiresAt: string | null;
        };
        ListingChanges: {
            title?: string;
            description?: string;
            price?: number | null;
            /** @description The shop's by default, and always unless it is classified. */
            currency?: string;
            categoryId?: string | null;
            subcategoryId?: string | null;
            locationId?: string | null;
            attributes?: {
                [key: string]: string | number | boolean;
            };
            contact?: {
                name?: string;
                phone?: string;
                /** Format: email */
                email?: string;
            } | null;
            condition?: components["schemas"]["ListingCondition"] | null;
            listingType?: components["schemas"]["ListingType"];
            /** @description It is classified by default, and cannot be changed. */
            format?: components["schemas"]["ListingFormat"];
            quantity?: number;
            acceptOffers?: boolean;
            /** Format: date-time */
            expiresAt?: string;
            /** @description Of an auction. Its price by default. */
            startingPrice?: number;
            bidIncrement?: number;
            /** Format: date-time */
            startsAt?: string;
            /** Format: date-time */
            endsAt?: string;
        };
        /** @enum {string} */
        ListingCondition: "brand_new" | "used" | "other";
        /** @enum {string} */
        ListingFormat: "classified" | "fixed" | "auction";
        ListingImage: {
            id: string;
            listingId: string;
            sortOrder: number;
            isCover: boolean;
            contentType: components["schemas"]["ImageType"];
            width: number;
            height: number;
            byteCount: number;
            /** @description In the format and size that it was uploaded in. */
            url: string;
            /** @description 120×90. */
            thumbnailUrl: string;
            /** @description 400×300. */
            mediumUrl: string;
            /** @description At most 1600 on a side. */
            largeUrl: string;
            /** Format: date-time */
            createdAt: string;
        };
        ListingReview: {
            /** @enum {string} */
            decision: "approve" | "deny";
            /** @description For the seller to read. */
            reason?: string;
        };
        /** @enum {string} */
        ListingStatus: "pending_review" | "active" | "denied" | "sold" | "expired" | "deleted";
        ListingSummary: {
            id: string;
            /** @description The seller. */
            owner: string;
            status: components["schemas"]["ListingStatus"];
            title: string;
            price: number | null;
            currency: string;
            format: components["schemas"]["ListingFormat"];
            isPremium: boolean;
            cover: components["schemas"]["ListingImage"] | null;
        };
        /** @enum {string} */
        ListingType: "sale" | "rent" | "service" | "job";
        LocationChanges: {
            country?: string;
            city?: string;
            district?: string | null;
            postalCode?: string | null;
            latitude?: number | null;
            longitude?: number | null;
        };
        LocationFilter: {
            country?: (string | null)[];
            city?: (string | null)[];
            district?: (string | null)[];
            postalCode?: (string | null)[];
        };
        LoyaltyPoints: {
            data: components["schemas"]["LedgerLine"][];
            nextCursor: string | null;
            balance: number;
            earnPointsPerUnit: number;
            redeemPointsPerUnit: number;
        };
        ManagedProduct: {
            id: string;
            sku: string;
            name: string;
            category: string | null;
            price: number | null;
            vatRate: number | null;
            barcode: string | null;
            maxPerCart: number | null;
            brand: string | null;
            productGroup: string | null;
            vendor: string | null;
            imageUrl: string | null;
            weightGrams: number | null;
            dimensions: {
                lengthMm: number;
                widthMm: number;
                heightMm: number;
            } | null;
            /** @constant */
            isListing?: true;
            stakePercentage: number | null;
        };
        MoveRequest: {
            warehouseId?: string;
            batchId?: string | null;
            from: components["schemas"]["StockState"];
            to: components["schemas"]["MoveTarget"];
            quantity: number;
            reason: string;
        };
        MoveResult: {
            id: string;
            productId: string;
            warehouseId: string;
            batchId: string | null;
            from: components["schemas"]["StockState"];
            to: components["schemas"]["MoveTarget"];
            quantity: number;
            reason: string;
            by: string;
            /** Format: date-time */
            movedAt: string;
            stock: components["schemas"]["StockBreakdown"];
            endangered: {
                quantity: number;
                carts: {
                    cartId: string;
                    quantity: number;
                }[];
                orders: {
                    orderId: string;
                    quantity: number;
                }[];
                complete: boolean;
            };
        };
        /** @enum {string} */
        MoveTarget: "sellable" | "damaged" | "quarantined" | "reserved" | "writtenOff";
        NewCampaign: {
            active?: boolean;
            startsAt?: string | null;
            endsAt?: string | null;
            usageLimitTotal?: number | null;
            usageLimitPerCustomer?: number | null;
            usageLimitPerDay?: number | null;
            budget?: number | null;
            name: string;
            description?: string | null;
            priority?: number;
            stackable?: boolean;
            rules?: {
                minTotal?: number;
                maxTotal?: number;
                productIds?: string[];
                categories?: string[];
                brands?: string[];
                vendors?: string[];
                membershipLevels?: string[];
            };
            reward: components["schemas"]["RewardInput"];
            code: string;
            requiresCoupon?: boolean;
        };
        NewCategory: {
            name: string;
            slug: string;
            description?: string | null;
            icon?: string | null;
            parentCategoryId?: string | null;
            sortOrder?: number;
            attributes?: {
                name: string;
                /**
                 * @default string
                 * @enum {string}
                 */
                type?: "string" | "number" | "boolean";
                /** @default false */
                required?: boolean;
                options?: string[];
            }[];
        };
        NewCoupon: {
            active?: boolean;
            startsAt?: string | null;
            endsAt?: string | null;
            usageLimitTotal?: number | null;
            usageLimitPerCustomer?: number | null;
            usageLimitPerDay?: number | null;
            budget?: number | null;
            minTotal?: number | null;
            code: string;
            campaignId: string;
        };
        NewListing: {
            title: string;
            description?: string;
            price?: number | null;
            /** @description The shop's by default, and always unless it is classified. */
            currency?: string;
            categoryId?: string | null;
            subcategoryId?: string | null;
            locationId?: string | null;
            attributes?: {
                [key: string]: string | number | boolean;
            };
            contact?: {
                name?: string;
                phone?: string;
                /** Format: email */
                email?: string;
            } | null;
            condition?: components["schemas"]["ListingCondition"] | null;
            listingType?: components["schemas"]["ListingType"];
            /** @description It is classified by default, and cannot be changed. */
            format?: components["schemas"]["ListingFormat"];
            quantity?: number;
            acceptOffers?: boolean;
            /** Format: date-time */
            expiresAt?: string;
            /** @description Of an auction. Its price by default. */
            startingPrice?: number;
            bidIncrement?: number;
            /** Format: date-time */
            startsAt?: string;
            /** Format: date-time */
            endsAt?: string;
        };
        NewLocation: {
            country: string;
            city: string;
            district?: string | null;
            postalCode?: string | null;
            latitude?: number | null;
            longitude?: number | null;
        };
        NewWebhook: {
            url: string;
            eventTypes: ("CART_ITEM_ADDED" | "CART_ITEM_CHANGED" | "CART_ITEM_REMOVED" | "CART_ITEM_EXPIRED" | "ORDER_PLACED" | "ORDER_RELEASED" | "ORDER_CANCELLED" | "ORDER_SUBMITTED" | "ORDER_ALLOCATED" | "ORDER_SHIPPED" | "ORDER_SHORTED" | "SHORTAGE_CANCELLED" | "SHORTAGE_CREDITED" | "SHORTAGE_SUBSTITUTED" | "STORE_CREDIT_CHANGED" | "WAREHOUSE_INVENTORY_PULLED" | "INVENTORY_SYNC_FAILED" | "AVAILABILITY_CHANGED" | "STOCK_MOVED" | "CART_ABANDONED" | "PROMOTION_USED" | "PROMOTION_GIVEN_BACK" | "ORDER_PAID" | "ORDER_REFUND_GRANTED" | "LOYALTY_POINTS_CHANGED" | "PAYMENT_SUCCEEDED" | "PAYMENT_FAILED" | "REFUND_SUCCEEDED" | "REFUND_FAILED" | "LISTING_CREATED" | "LISTING_PUBLISHED" | "LISTING_DENIED" | "LISTING_ENDED" | "BID_PLACED" | "BID_OUTBID" | "BID_CANCELLED" | "AUCTION_WON" | "AUCTION_LOST" | "OFFER_MADE" | "OFFER_ACCEPTED" | "OFFER_DECLINED" | "OFFER_COUNTERED" | "OFFER_EXPIRED" | "OFFER_CANCELLED")[];
            /** @default  */
            description?: string;
        };
        Notice: {
            id: string;
            productId: string;
            /** @default null */
            batchId?: string | null;
            quantityDelta: number;
            occurredAt: number;
            /** @default null */
            expiresAt?: number | null;
        };
        NoticeReceipt: {
            id: string;
            duplicate: boolean;
        };
        Offer: {
            id: string;
            listingId: string;
            buyer: string;
            seller: string;
            sentBy: components["schemas"]["OfferRole"];
            amount: number;
            currency: string;
            message: string | null;
            status: components["schemas"]["OfferStatus"];
            parentOfferId: string | null;
            counterOfferId: string | null;
            /** Format: date-time */
            expiresAt: string;
            heldUntil: string | null;
            /** Format: date-time */
            createdAt: string;
        };
        /** @enum {string} */
        OfferRole: "buyer" | "seller";
        /** @enum {string} */
        OfferStatus: "PENDING" | "ACCEPTED" | "DECLINED" | "COUNTERED" | "EXPIRED" | "CANCELLED";
        Order: {
            id: string;
            number: string;
            cartId: string | null;
            status: components["schemas"]["OrderStatus"];
            /** Format: date-time */
            placedAt: string;
            items: {
                productId: string;
                sku: string;
                name: string;
                category: string | null;
                quantity: number;
                unitPrice: number | null;
                batches: components["schemas"]["Pick"][];
                subtotal: number;
                discount: number;
                vatRate: number;
                vat: number;
                total: number;
                giftQuantity: number;
            }[];
            currency: string;
            pricesIncludeVat: boolean;
            itemCount: number;
            totalQuantity: number;
            subtotal: number;
            discountTotal: number;
            shippingTotal: number;
            shippingVat: number;
            extraCharges: {
                code: string;
                name: string;
                amount: number;
                vat: number;
            }[];
            extraChargesTotal: number;
            vatTotal: number;
            grandTotal: number;
            pointsRedeemed: number;
            pointsValue: number;
            storeCreditUsed: number;
            amountDue: number;
            pointsToEarn: number;
            coupons: components["schemas"]["CartCoupon"][];
            appliedPromotions: components["schemas"]["AppliedPromotion"][];
            gifts: components["schemas"]["Gift"][];
            payment: {
                id: string;
                /** @enum {string} */
                status: "pending" | "failed" | "succeeded" | "cancelled";
                /** Format: date-time */
                expiresAt: string;
            } | null;
            refunds: {
                id: string;
                /** Format: date-time */
                at: string;
                /** @enum {string} */
                status: "pending" | "succeeded" | "failed" | "owed" | "settled";
                /** @enum {string} */
                reason: "cancellation" | "shortage" | "late";
                lines: {
                    productId: string;
                    amount: number;
                }[];
                charges: number;
                amount: number;
                storeCredit: number;
                pointsValue: number;
                pointsReturned: number;
                pointsReversed: number;
            }[];
            submissions: {
                id: string;
                warehouseId: string;
                status: components["schemas"]["SubmissionStatus"];
                reason: string | null;
                items: components["schemas"]["BatchUnits"][];
                shortages: components["schemas"]["BatchUnits"][];
                substituteFor: string | null;
            }[];
            shortages: {
                id: string;
                submissionId: string;
                productId: string;
                quantity: number;
                /** @enum {string} */
                remedy: "pending" | "cancelled" | "credited" | "substituted";
                reason: components["schemas"]["RemedyReason"] | null;
                credit: number | null;
                substitute: {
                    productId: string;
                    sku: string;
                    name: string;
                    category: string | null;
                    quantity: number;
                    unitPrice: number | null;
                    batches: components["schemas"]["Pick"][];
                } | null;
            }[];
            cancellation: ("pending" | "done" | "partial" | "refused") | null;
            onShortage: components["schemas"]["ShortageChoice"];
            shippingAddress: components["schemas"]["ShippingAddress"] | null;
            notes: string | null;
            metadata: {
                [key: string]: string | number | boolean;
            };
        };
        /** @enum {string} */
        OrderFilter: "paymentPending" | "paymentFailed" | "paid" | "placed" | "submitted" | "allocated" | "shipped" | "short" | "cancelled" | "attention";
        /** @enum {string} */
        OrderStatus: "paymentPending" | "paymentFailed" | "paid" | "placed" | "submitted" | "allocated" | "shipped" | "short" | "cancelled";
        OrderTimeline: {
            data: components["schemas"]["TimelineStep"][];
            truncated: boolean;
        };
        Payment: {
            id: string;
            orderId: string | null;
            status: components["schemas"]["PaymentStatus"];
            amount: number;
            currency: string;
            amountRefunded: number;
            /** @description Where to send the buyer for 3-D Secure. Lists leave it null. */
            nextAction: {
                /** @constant */
                type: "redirect";
                url: string;
            } | null;
            failure: {
                code: string;
                message: string;
            } | null;
            refunds: components["schemas"]["PaymentRefund"][];
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            expiresAt: string;
        };
        PaymentAttempt: {
            paymentMethodId: string;
            /** @description Where the buyer comes back to after 3-D Secure. */
            returnUrl: string;
        };
        /** @enum {string} */
        PaymentFilter: "pending" | "processing" | "requiresAction" | "failed" | "succeeded" | "cancelled" | "refundFailed";
        PaymentProvider: {
            /** @constant */
            name: "stripe";
            /** @enum {string} */
            mode: "simulated" | "test" | "live";
        };
        PaymentRecord: {
            id: string;
            orderId: string | null;
            status: components["schemas"]["PaymentStatus"];
            amount: number;
            currency: string;
            amountRefunded: number;
            /** @description Where to send the buyer for 3-D Secure. Lists leave it null. */
            nextAction: {
                /** @constant */
                type: "redirect";
                url: string;
            } | null;
            failure: {
                code: string;
                message: string;
            } | null;
            refunds: components["schemas"]["PaymentRefund"][];
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            expiresAt: string;
            /** @description The id of Stripe's payment intent. */
            intentId: string | null;
            /** @description Why the last call to Stripe failed, until one succeeds. */
            error: string | null;
        };
        PaymentRefund: {
            id: string;
            amount: number;
            /** @enum {string} */
            status: "pending" | "succeeded" | "failed" | "settled";
            failureReason: string | null;
        };
        /** @enum {string} */
        PaymentStatus: "pending" | "processing" | "requiresAction" | "failed" | "succeeded" | "cancelled";
        Pick: {
            warehouseId: string;
            batchId: string | null;
            quantity: number;
        };
        /** @enum {string} */
        PremiumLevel: "bronze" | "silver" | "gold";
        PremiumPlan: {
            level: components["schemas"]["PremiumLevel"];
            price: number;
            currency: string;
            durationSeconds: number;
        };
        PremiumPurchase: {
            id: string;
            listingId: string;
            paymentId: string;
            level: components["schemas"]["PremiumLevel"];
            status: components["schemas"]["PremiumStatus"];
            amount: number;
            currency: string;
            /** Format: date-time */
            payBy: string;
        };
        /** @enum {string} */
        PremiumStatus: "pending" | "processing" | "paid" | "canceled";
        /** @description RFC 9457 problem details. Branch on `code`; `detail` is for people. */
        Problem: {
            /** @enum {string} */
            code: "INVALID_REQUEST" | "UNAUTHENTICATED" | "FORBIDDEN" | "NOT_FOUND" | "UNKNOWN_PRODUCT" | "UNKNOWN_COUPON" | "METHOD_NOT_ALLOWED" | "INSUFFICIENT_STOCK" | "ALREADY_IN_CART" | "MAX_PER_CART_EXCEEDED" | "BARCODE_TAKEN" | "CART_EMPTY" | "NOT_CANCELLABLE" | "NOT_RETRYABLE" | "NOT_MARKABLE" | "COUNT_OUTDATED" | "TOO_MANY_WEBHOOKS" | "LOG_DIVERGED" | "JOB_RUNNING" | "AMOUNT_TOO_LARGE" | "PRICE_CHANGED" | "BELOW_MINIMUM_ORDER" | "PROMOTION_EXHAUSTED" | "CODE_TAKEN" | "TOO_MANY_CAMPAIGNS" | "COUPON_INACTIVE" | "COUPON_NOT_STARTED" | "COUPON_EXPIRED" | "COUPON_BELOW_MINIMUM" | "COUPON_NOT_APPLICABLE" | "COUPON_NEEDS_SIGN_IN" | "COUPON_USED_UP" | "COUPON_CUSTOMER_LIMIT_REACHED" | "COUPON_DAILY_LIMIT_REACHED" | "COUPON_BUDGET_SPENT" | "COUPON_NOT_STACKABLE" | "TOO_MANY_COUPONS" | "INSUFFICIENT_POINTS" | "INSUFFICIENT_CREDIT" | "NOT_PAYABLE" | "AMOUNT_NOT_CHARGEABLE" | "REFUSED_BY_SHOP" | "NOT_ENABLED" | "ALREADY_EXISTS" | "IN_USE" | "LIMIT_REACHED" | "OWN_LISTING" | "WRONG_LISTING_STATE" | "NOT_FOR_SALE" | "AUCTION_NOT_OPEN" | "BID_TOO_LOW" | "OFFERS_NOT_ACCEPTED" | "OFFER_ALREADY_OPEN" | "OFFER_NOT_OPEN" | "NOT_SHIPPABLE" | "PAYLOAD_TOO_LARGE" | "UNSUPPORTED_MEDIA_TYPE" | "IDEMPOTENCY_KEY_REUSED" | "RATE_LIMITED" | "INTERNAL_ERROR" | "UNAVAILABLE";
            detail: string;
            errors?: components["schemas"]["FieldError"][];
            productId?: string;
            available?: number;
            couponCode?: string;
            campaignId?: string;
            minTotal?: number;
            /** @constant */
            type: "about:blank";
            title: string;
            status: number;
            correlationId?: string;
            batchId?: string;
            requested?: number;
            maxPerCart?: number;
            alternatives?: components["schemas"]["Alternative"][];
            cart?: components["schemas"]["Cart"];
            quote?: components["schemas"]["Quote"];
            /** @description Seconds to wait. */
            retryAfter?: number;
        } & {
            [key: string]: unknown;
        };
        Product: {
            id: string;
            sku: string;
            name: string;
            category: string | null;
            price: number | null;
            vatRate: number | null;
            barcode: string | null;
            maxPerCart: number | null;
            brand: string | null;
            productGroup: string | null;
            vendor: string | null;
            imageUrl: string | null;
            weightGrams: number | null;
            dimensions: {
                lengthMm: number;
                widthMm: number;
                heightMm: number;
            } | null;
            /** @constant */
            isListing?: true;
            available: number;
            lowStock: boolean;
            batches: {
                warehouseId: string;
                batchId: string | null;
                expiresAt: string | null;
                available: number;
            }[];
        };
        ProductCount: {
            sku: string;
            itemId: string;
            name: string;
            category: string | null;
            batches: {
                batchId: string | null;
                quantity: number;
                expiresAt: string | null;
            }[];
        };
        ProductStakes: {
            productId: string;
            sku: string;
            name: string;
            warehouses: components["schemas"]["WarehouseStake"][];
        };
        PublicCampaign: {
            id: string;
            name: string;
            description: string | null;
            requiresCoupon: boolean;
            startsAt: string | null;
            endsAt: string | null;
            stackable: boolean;
            rules: {
                minTotal?: number;
                maxTotal?: number;
                productIds?: string[];
                categories?: string[];
                brands?: string[];
                vendors?: string[];
                membershipLevels?: string[];
            };
            reward: components["schemas"]["Reward"];
            code: string | null;
        };
        PublicFile: {
            id: string;
            name: string | null;
            scope: components["schemas"]["FileScope"];
            contentType: string;
            byteCount: number;
            /** @description A path on the gateway, which needs no credentials. */
            url: string;
            /** Format: date-time */
            createdAt: string;
        };
        Quote: {
            currency: string;
            pricesIncludeVat: boolean;
            itemCount: number;
            totalQuantity: number;
            subtotal: number;
            discountTotal: number;
            shippingTotal: number;
            shippingVat: number;
            extraCharges: {
                code: string;
                name: string;
                amount: number;
                vat: number;
            }[];
            extraChargesTotal: number;
            vatTotal: number;
            grandTotal: number;
            pointsRedeemed: number;
            pointsValue: number;
            storeCreditUsed: number;
            amountDue: number;
            pointsToEarn: number;
            coupons: components["schemas"]["CartCoupon"][];
            appliedPromotions: components["schemas"]["AppliedPromotion"][];
            gifts: components["schemas"]["Gift"][];
            lines: components["schemas"]["LineTotals"][];
        };
        RateBudget: {
            limit: {
                maxRequests: number;
                perMs: number;
            } | null;
            used: number;
            pausedUntil: string | null;
        };
        /** @enum {string} */
        RemedyReason: "chosen" | "noSubstitute" | "noPrice" | "cancellationRequested";
        ReplayResult: {
            sent: number;
            position: number;
            head: number;
        };
        RequestedLine: {
            productId: string;
            quantity: number;
            batchId?: string;
        };
        Reward: {
            /** @constant */
            type: "percentageDiscount";
            value: number;
            maxDiscount?: number;
        } | {
            /** @constant */
            type: "amountDiscount";
            value: number;
        } | {
            /** @constant */
            type: "freeShipping";
        } | {
            /** @constant */
            type: "gift";
            productId: string;
            /** @default 1 */
            quantity: number;
        };
        RewardInput: {
            /** @constant */
            type: "percentageDiscount";
            value: number;
            maxDiscount?: number;
        } | {
            /** @constant */
            type: "amountDiscount";
            value: number;
        } | {
            /** @constant */
            type: "freeShipping";
        } | {
            /** @constant */
            type: "gift";
            productId: string;
            /** @default 1 */
            quantity?: number;
        };
        Sale: {
            id: string;
            orderId: string;
            seller: string;
            status: components["schemas"]["SaleStatus"];
            items: {
                productId: string;
                name: string;
                quantity: number;
                unitPrice: number | null;
            }[];
            currency: string;
            shippingAddress: components["schemas"]["ShippingAddress"] | null;
            /** Format: date-time */
            placedAt: string;
            shippedAt: string | null;
        };
        /** @enum {string} */
        SaleStatus: "submitted" | "shipped" | "cancelled";
        SearchResults: {
            data: {
                /** @enum {string} */
                kind: "product" | "listing";
                id: string;
                title: string;
                price: number | null;
                currency: string;
                seller: {
                    id: string;
                } | null;
                category: {
                    id: string;
                    name: string;
                } | null;
                subcategory: {
                    id: string;
                    name: string;
                } | null;
                location: {
                    id: string;
                    name: string;
                } | null;
                condition: components["schemas"]["ListingCondition"] | null;
                format: components["schemas"]["ListingFormat"] | null;
                listingType: components["schemas"]["ListingType"] | null;
                premium: components["schemas"]["PremiumLevel"] | null;
                available: number | null;
            }[];
            nextCursor: string | null;
            total: number;
            truncated: boolean;
            corrected: boolean;
            facets: {
                kind: {
                    value: string;
                    name: string;
                    count: number;
                }[];
                category: {
                    value: string;
                    name: string;
                    count: number;
                }[];
                subcategory: {
                    value: string;
                    name: string;
                    count: number;
                }[];
                location: {
                    value: string;
                    name: string;
                    count: number;
                }[];
                condition: {
                    value: string;
                    name: string;
                    count: number;
                }[];
                format: {
                    value: string;
                    name: string;
                    count: number;
                }[];
                listingType: {
                    value: string;
                    name: string;
                    count: number;
                }[];
            };
        };
        ServiceHealth: {
            name: components["schemas"]["ServiceName"];
            error: string | null;
            position: number | null;
            outboxDepth: number | null;
            parkedCount: number | null;
            followers: {
                source: components["schemas"]["ServiceName"];
                position: number;
                error: string | null;
                lag: number | null;
            }[];
            job: components["schemas"]["Job"] | null;
        };
        /** @enum {string} */
        ServiceName: "commerce" | "inventory" | "warehouse-sync" | "order-submission" | "webhooks" | "payments" | "marketplace" | "search";
        ShippingAddress: {
            name?: string;
            company?: string;
            line1?: string;
            line2?: string;
            city?: string;
            region?: string;
            postalCode?: string;
            country?: string;
            email?: string;
            phone?: string;
        } & {
            [key: string]: string;
        };
        ShopLocation: {
            id: string;
            country: string;
            city: string;
            district: string | null;
            postalCode: string | null;
            latitude: number | null;
            longitude: number | null;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            updatedAt: string;
        };
        ShopStatus: {
            ready: boolean;
            services: components["schemas"]["ServiceHealth"][];
        };
        /** @enum {string} */
        ShortageChoice: "cancel" | "storeCredit" | "substitute";
        StockBreakdown: {
            productId: string;
            sku: string;
            name: string;
            orderable: number;
            unallocatable: number;
            held: number;
            committed: number;
            available: number;
            stake: number;
            warehouses: {
                warehouseId: string;
                orderable: number;
                unallocatable: number;
                held: number;
                committed: number;
                available: number;
                stake: number;
                stakePercentage: number;
                selling: boolean;
            }[];
            batches: {
                warehouseId: string;
                batchId: string | null;
                expiresAt: string | null;
                orderable: number;
                unallocatable: number;
                held: number;
                committed: number;
                available: number;
                counted: number;
                noticed: number;
                damaged: number;
                quarantined: number;
                reserved: number;
                writtenOff: number;
                expired: number;
            }[];
        };
        StockExplanation: {
            productId: string;
            sku: string;
            name: string;
            orderable: number;
            unallocatable: number;
            held: number;
            committed: number;
            available: number;
            stake: number;
            warehouses: {
                warehouseId: string;
                orderable: number;
                unallocatable: number;
                held: number;
                committed: number;
                available: number;
                stake: number;
                stakePercentage: number;
                selling: boolean;
            }[];
            batches: {
                warehouseId: string;
                batchId: string | null;
                expiresAt: string | null;
                orderable: number;
                unallocatable: number;
                held: number;
                committed: number;
                available: number;
                counted: number;
                noticed: number;
                damaged: number;
                quarantined: number;
                reserved: number;
                writtenOff: number;
                expired: number;
                /** @description When the warehouse last counted it */
                snapshotAt: string | null;
            }[];
            /**
             * Format: date-time
             * @description The moment that is explained
             */
            at: string;
            /** @description Why `available` is what it is, in plain words */
            why: string;
            notices: {
                /** @description How many there are. At most 100 are listed. */
                count: number;
                data: {
                    warehouseId: string;
                    batchId: string | null;
                    noticeId: string;
                    quantityDelta: number;
                    /** Format: date-time */
                    at: string;
                }[];
            };
            writeOffs: {
                /** @description How many there are. At most 100 are listed. */
                count: number;
                data: {
                    warehouseId: string;
                    batchId: string | null;
                    moveId: string;
                    quantity: number;
                    /** Format: date-time */
                    at: string;
                }[];
            };
            holds: {
                /** @description How many there are. At most 100 are listed. */
                count: number;
                data: {
                    cartId: string;
                    quantity: number;
                    /** @description Null for a past moment */
                    expiresAt: string | null;
                }[];
            };
            orders: {
                /** @description How many there are. At most 100 are listed. */
                count: number;
                data: {
                    orderId: string;
                    quantity: number;
                    /**
                     * @description The warehouse to take the units, or then a snapshot that includes that
                     * @enum {string}
                     */
                    waitsFor: "warehouse" | "snapshot";
                    /** @description Of its units, those that the warehouse could not find */
                    short: number;
                }[];
            };
        };
        StockHistory: {
            productId: string;
            /**
             * Format: date-time
             * @description When the product was first reported
             */
            since: string;
            /** Format: date-time */
            from: string;
            /** Format: date-time */
            to: string;
            /** @description Evenly spaced, oldest first, from `from` to `to` */
            points: {
                orderable: number;
                unallocatable: number;
                held: number;
                committed: number;
                available: number;
                stake: number;
                /** Format: date-time */
                at: string;
                /** @description The least that was available since the point before */
                lowestAvailable: number;
            }[];
        };
        StockImport: {
            id: string;
            result: components["schemas"]["ImportResult"] | null;
        };
        StockMove: {
            id: string;
            productId: string;
            warehouseId: string;
            batchId: string | null;
            from: components["schemas"]["StockState"];
            to: components["schemas"]["MoveTarget"];
            quantity: number;
            reason: string;
            by: string;
            /** Format: date-time */
            movedAt: string;
        };
        /** @enum {string} */
        StockState: "sellable" | "damaged" | "quarantined" | "reserved";
        StockSummary: {
            productId: string;
            sku: string;
            name: string;
            orderable: number;
            unallocatable: number;
            held: number;
            committed: number;
            available: number;
            stake: number;
        };
        StoreCredit: {
            data: components["schemas"]["LedgerLine"][];
            nextCursor: string | null;
            balance: number;
            currency: string;
        };
        StripeEvent: {
            data: {
                object: {
                    metadata?: ({
                        holdfastPaymentId?: string;
                    } & {
                        [key: string]: unknown;
                    }) | null;
                } & {
                    [key: string]: unknown;
                };
            } & {
                [key: string]: unknown;
            };
        } & {
            [key: string]: unknown;
        };
        SubmissionQueue: {
            warehouseId: string;
            queued: number;
            refused: number;
            open: number;
            oldestQueuedAt: string | null;
            lastError: {
                orderId: string;
                message: string;
                /** Format: date-time */
                at: string;
            } | null;
            budget: components["schemas"]["RateBudget"];
        };
        /** @enum {string} */
        SubmissionStatus: "queued" | "refused" | "submitted" | "allocated" | "shipped" | "cancelled";
        TimelineStep: {
            /** Format: date-time */
            at: string;
            /** @enum {string} */
            type: "ORDER_PLACED" | "PAYMENT_REQUESTED" | "ORDER_PAYMENT_FAILED" | "ORDER_PAID" | "PAYMENT_WITHDRAWN" | "ORDER_RELEASED" | "ORDER_CANCELLATION_REQUESTED" | "ORDER_CANCELLED" | "SHORTAGE_CANCELLED" | "SHORTAGE_CREDITED" | "SHORTAGE_SUBSTITUTED" | "ORDER_REFUND_GRANTED" | "ORDER_REFUND_SUCCEEDED" | "ORDER_REFUND_FAILED" | "ORDER_REFUND_SETTLED" | "SUBMISSION_QUEUED" | "SUBMISSION_DEFERRED" | "SUBMISSION_REFUSED" | "SUBMISSION_REQUEUED" | "ORDER_SUBMITTED" | "ORDER_ALLOCATED" | "ORDER_SHIPPED" | "ORDER_SHORTED" | "SUBMISSION_CANCELLATION_REFUSED" | "SUBMISSION_CANCELLED";
            source: components["schemas"]["ServiceName"];
            position: number;
            submissionId: string | null;
            warehouseId: string | null;
            quantity: number | null;
            reason: string | null;
            times: number;
        };
        WarehouseStake: {
            warehouseId: string;
            stakePercentage: number;
            fromCompetitors: number | null;
            fromHistory: number | null;
            history: {
                enough: boolean;
                days: number;
                ourUnits: number;
                otherUnits: number;
            };
        };
        WarehouseStatus: {
            warehouseId: string;
            snapshotAt: string | null;
            productCount: number;
            stale: boolean;
            pullPending: boolean;
            error: string | null;
            warningCount: number;
            warnings: string[];
            adapter: string;
            budget: components["schemas"]["RateBudget"];
        };
        WarehouseSyncStatus: {
            warehouseId: string;
            snapshotAt: string | null;
            productCount: number;
            stale: boolean;
            pullPending: boolean;
            error: string | null;
            warningCount: number;
            warnings: string[];
        };
        Watchlist: {
            id: string;
            name: string;
            isDefault: boolean;
            itemCount: number;
        };
        WatchlistItem: {
            id: string;
            watchlistId: string;
            listingId: string | null;
            productId: string | null;
            /** Format: date-time */
            addedAt: string;
            listing: components["schemas"]["ListingSummary"] | null;
        };
        Webhook: {
            id: string;
            url: string;
            eventTypes: string[];
            description: string;
            enabled: boolean;
            disabledReason: components["schemas"]["DisabledReason"] | null;
            /** Format: date-time */
            createdAt: string;
            backlog: number;
            retryAt: string | null;
            droppedCount: number;
            lastDroppedAt: string | null;
        };
        WebhookChanges: {
            url?: string;
            eventTypes?: ("CART_ITEM_ADDED" | "CART_ITEM_CHANGED" | "CART_ITEM_REMOVED" | "CART_ITEM_EXPIRED" | "ORDER_PLACED" | "ORDER_RELEASED" | "ORDER_CANCELLED" | "ORDER_SUBMITTED" | "ORDER_ALLOCATED" | "ORDER_SHIPPED" | "ORDER_SHORTED" | "SHORTAGE_CANCELLED" | "SHORTAGE_CREDITED" | "SHORTAGE_SUBSTITUTED" | "STORE_CREDIT_CHANGED" | "WAREHOUSE_INVENTORY_PULLED" | "INVENTORY_SYNC_FAILED" | "AVAILABILITY_CHANGED" | "STOCK_MOVED" | "CART_ABANDONED" | "PROMOTION_USED" | "PROMOTION_GIVEN_BACK" | "ORDER_PAID" | "ORDER_REFUND_GRANTED" | "LOYALTY_POINTS_CHANGED" | "PAYMENT_SUCCEEDED" | "PAYMENT_FAILED" | "REFUND_SUCCEEDED" | "REFUND_FAILED" | "LISTING_CREATED" | "LISTING_PUBLISHED" | "LISTING_DENIED" | "LISTING_ENDED" | "BID_PLACED" | "BID_OUTBID" | "BID_CANCELLED" | "AUCTION_WON" | "AUCTION_LOST" | "OFFER_MADE" | "OFFER_ACCEPTED" | "OFFER_DECLINED" | "OFFER_COUNTERED" | "OFFER_EXPIRED" | "OFFER_CANCELLED")[];
            description?: string;
            enabled?: boolean;
        };
        WebhookDelivery: {
            id: string;
            webhookId: string;
            eventId: string;
            eventType: string;
            status: components["schemas"]["DeliveryStatus"];
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            keptUntil: string;
            attempts: {
                /** Format: date-time */
                at: string;
                durationMs: number;
                responseStatus: number | null;
                error: string | null;
            }[];
        };
        WebhookDeliveryWithEvent: {
            id: string;
            webhookId: string;
            eventId: string;
            eventType: string;
            status: components["schemas"]["DeliveryStatus"];
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            keptUntil: string;
            attempts: {
                /** Format: date-time */
                at: string;
                durationMs: number;
                responseStatus: number | null;
                error: string | null;
            }[];
            event: components["schemas"]["EventEnvelope"];
        };
        WebhookWithSecret: {
            id: string;
            url: string;
            eventTypes: string[];
            description: string;
            enabled: boolean;
            disabledReason: components["schemas"]["DisabledReason"] | null;
            /** Format: date-time */
            createdAt: string;
            backlog: number;
            retryAt: string | null;
            droppedCount: number;
            lastDroppedAt: string | null;
            secret: string;
        };
    };
    responses: {
        /** @description `INVALID_REQUEST` */
        InvalidRequest: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Bad Request",
                 *       "status": 400,
                 *       "code": "INVALID_REQUEST",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "INVALID_REQUEST";
                };
            };
        };
        /** @description `UNAUTHENTICATED` */
        Unauthenticated: {
            headers: {
                "WWW-Authenticate": components["headers"]["WWW-Authenticate"];
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Unauthorized",
                 *       "status": 401,
                 *       "code": "UNAUTHENTICATED",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "UNAUTHENTICATED";
                };
            };
        };
        /** @description `FORBIDDEN` */
        Forbidden: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Forbidden",
                 *       "status": 403,
                 *       "code": "FORBIDDEN",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "FORBIDDEN";
                };
            };
        };
        /** @description `UNKNOWN_PRODUCT` */
        UnknownProduct: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Not Found",
                 *       "status": 404,
                 *       "code": "UNKNOWN_PRODUCT",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "UNKNOWN_PRODUCT";
                };
            };
        };
        /** @description `NOT_FOUND` */
        NotFound: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Not Found",
                 *       "status": 404,
                 *       "code": "NOT_FOUND",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "NOT_FOUND";
                };
            };
        };
        /** @description `UNKNOWN_COUPON` */
        UnknownCoupon: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Not Found",
                 *       "status": 404,
                 *       "code": "UNKNOWN_COUPON",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "UNKNOWN_COUPON";
                };
            };
        };
        /** @description `UNKNOWN_COUPON`, `UNKNOWN_PRODUCT` */
        UnknownCouponOrUnknownProduct: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Not Found",
                 *       "status": 404,
                 *       "code": "UNKNOWN_COUPON",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "UNKNOWN_COUPON" | "UNKNOWN_PRODUCT";
                };
            };
        };
        /** @description `NOT_FOUND`, `UNKNOWN_PRODUCT` */
        NotFoundOrUnknownProduct: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Not Found",
                 *       "status": 404,
                 *       "code": "NOT_FOUND",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "NOT_FOUND" | "UNKNOWN_PRODUCT";
                };
            };
        };
        /** @description `NOT_ENABLED` */
        NotEnabled: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Not Found",
                 *       "status": 404,
                 *       "code": "NOT_ENABLED",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "NOT_ENABLED";
                };
            };
        };
        /** @description `ALREADY_IN_CART`, `AMOUNT_TOO_LARGE`, `INSUFFICIENT_STOCK`, `MAX_PER_CART_EXCEEDED`, `NOT_FOR_SALE`, `OWN_LISTING`, `REFUSED_BY_SHOP` */
        AlreadyInCartOrAmountTooLargeOrInsufficientStockOrMaxPerCartExceededOrNotForSaleOrOwnListingOrRefusedByShop: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "ALREADY_IN_CART",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "ALREADY_IN_CART" | "AMOUNT_TOO_LARGE" | "INSUFFICIENT_STOCK" | "MAX_PER_CART_EXCEEDED" | "NOT_FOR_SALE" | "OWN_LISTING" | "REFUSED_BY_SHOP";
                };
            };
        };
        /** @description `REFUSED_BY_SHOP` */
        RefusedByShop: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "REFUSED_BY_SHOP",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "REFUSED_BY_SHOP";
                };
            };
        };
        /** @description `AMOUNT_TOO_LARGE`, `INSUFFICIENT_STOCK`, `MAX_PER_CART_EXCEEDED`, `NOT_FOR_SALE`, `OWN_LISTING`, `REFUSED_BY_SHOP` */
        AmountTooLargeOrInsufficientStockOrMaxPerCartExceededOrNotForSaleOrOwnListingOrRefusedByShop: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "AMOUNT_TOO_LARGE",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "AMOUNT_TOO_LARGE" | "INSUFFICIENT_STOCK" | "MAX_PER_CART_EXCEEDED" | "NOT_FOR_SALE" | "OWN_LISTING" | "REFUSED_BY_SHOP";
                };
            };
        };
        /** @description `AMOUNT_TOO_LARGE`, `MAX_PER_CART_EXCEEDED`, `OWN_LISTING`, `REFUSED_BY_SHOP` */
        AmountTooLargeOrMaxPerCartExceededOrOwnListingOrRefusedByShop: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "AMOUNT_TOO_LARGE",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "AMOUNT_TOO_LARGE" | "MAX_PER_CART_EXCEEDED" | "OWN_LISTING" | "REFUSED_BY_SHOP";
                };
            };
        };
        /** @description `BARCODE_TAKEN` */
        BarcodeTaken: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "BARCODE_TAKEN",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "BARCODE_TAKEN";
                };
            };
        };
        /** @description `AMOUNT_TOO_LARGE`, `BELOW_MINIMUM_ORDER`, `CART_EMPTY`, `COUPON_BELOW_MINIMUM`, `COUPON_BUDGET_SPENT`, `COUPON_CUSTOMER_LIMIT_REACHED`, `COUPON_DAILY_LIMIT_REACHED`, `COUPON_EXPIRED`, `COUPON_INACTIVE`, `COUPON_NEEDS_SIGN_IN`, `COUPON_NOT_APPLICABLE`, `COUPON_NOT_STACKABLE`, `COUPON_NOT_STARTED`, `COUPON_USED_UP`, `INSUFFICIENT_CREDIT`, `INSUFFICIENT_POINTS`, `INSUFFICIENT_STOCK`, `NOT_FOR_SALE`, `OWN_LISTING`, `PRICE_CHANGED`, `PROMOTION_EXHAUSTED`, `REFUSED_BY_SHOP`, `TOO_MANY_COUPONS` */
        AmountTooLargeOrBelowMinimumOrderOrCartEmptyOrCouponBelowMinimumOrCouponBudgetSpentOrCouponCustomerLimitReachedOrCouponDailyLimitReachedOrCouponExpiredOrCouponInactiveOrCouponNeedsSignInOrCouponNotApplicableOrCouponNotStackableOrCouponNotStartedOrCouponUsedUpOrInsufficientCreditOrInsufficientPointsOrInsufficientStockOrNotForSaleOrOwnListingOrPriceChangedOrPromotionExhaustedOrRefusedByShopOrTooManyCoupons: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "AMOUNT_TOO_LARGE",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "AMOUNT_TOO_LARGE" | "BELOW_MINIMUM_ORDER" | "CART_EMPTY" | "COUPON_BELOW_MINIMUM" | "COUPON_BUDGET_SPENT" | "COUPON_CUSTOMER_LIMIT_REACHED" | "COUPON_DAILY_LIMIT_REACHED" | "COUPON_EXPIRED" | "COUPON_INACTIVE" | "COUPON_NEEDS_SIGN_IN" | "COUPON_NOT_APPLICABLE" | "COUPON_NOT_STACKABLE" | "COUPON_NOT_STARTED" | "COUPON_USED_UP" | "INSUFFICIENT_CREDIT" | "INSUFFICIENT_POINTS" | "INSUFFICIENT_STOCK" | "NOT_FOR_SALE" | "OWN_LISTING" | "PRICE_CHANGED" | "PROMOTION_EXHAUSTED" | "REFUSED_BY_SHOP" | "TOO_MANY_COUPONS";
                };
            };
        };
        /** @description `AMOUNT_TOO_LARGE`, `BELOW_MINIMUM_ORDER`, `COUPON_BELOW_MINIMUM`, `COUPON_BUDGET_SPENT`, `COUPON_CUSTOMER_LIMIT_REACHED`, `COUPON_DAILY_LIMIT_REACHED`, `COUPON_EXPIRED`, `COUPON_INACTIVE`, `COUPON_NEEDS_SIGN_IN`, `COUPON_NOT_APPLICABLE`, `COUPON_NOT_STACKABLE`, `COUPON_NOT_STARTED`, `COUPON_USED_UP`, `INSUFFICIENT_STOCK`, `MAX_PER_CART_EXCEEDED`, `NOT_FOR_SALE`, `OWN_LISTING`, `PRICE_CHANGED`, `PROMOTION_EXHAUSTED`, `REFUSED_BY_SHOP`, `TOO_MANY_COUPONS` */
        AmountTooLargeOrBelowMinimumOrderOrCouponBelowMinimumOrCouponBudgetSpentOrCouponCustomerLimitReachedOrCouponDailyLimitReachedOrCouponExpiredOrCouponInactiveOrCouponNeedsSignInOrCouponNotApplicableOrCouponNotStackableOrCouponNotStartedOrCouponUsedUpOrInsufficientStockOrMaxPerCartExceededOrNotForSaleOrOwnListingOrPriceChangedOrPromotionExhaustedOrRefusedByShopOrTooManyCoupons: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "AMOUNT_TOO_LARGE",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "AMOUNT_TOO_LARGE" | "BELOW_MINIMUM_ORDER" | "COUPON_BELOW_MINIMUM" | "COUPON_BUDGET_SPENT" | "COUPON_CUSTOMER_LIMIT_REACHED" | "COUPON_DAILY_LIMIT_REACHED" | "COUPON_EXPIRED" | "COUPON_INACTIVE" | "COUPON_NEEDS_SIGN_IN" | "COUPON_NOT_APPLICABLE" | "COUPON_NOT_STACKABLE" | "COUPON_NOT_STARTED" | "COUPON_USED_UP" | "INSUFFICIENT_STOCK" | "MAX_PER_CART_EXCEEDED" | "NOT_FOR_SALE" | "OWN_LISTING" | "PRICE_CHANGED" | "PROMOTION_EXHAUSTED" | "REFUSED_BY_SHOP" | "TOO_MANY_COUPONS";
                };
            };
        };
        /** @description `NOT_CANCELLABLE` */
        NotCancellable: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "NOT_CANCELLABLE",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "NOT_CANCELLABLE";
                };
            };
        };
        /** @description `NOT_RETRYABLE` */
        NotRetryable: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "NOT_RETRYABLE",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "NOT_RETRYABLE";
                };
            };
        };
        /** @description `INSUFFICIENT_CREDIT`, `REFUSED_BY_SHOP` */
        InsufficientCreditOrRefusedByShop: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "INSUFFICIENT_CREDIT",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "INSUFFICIENT_CREDIT" | "REFUSED_BY_SHOP";
                };
            };
        };
        /** @description `INSUFFICIENT_CREDIT` */
        InsufficientCredit: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "INSUFFICIENT_CREDIT",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "INSUFFICIENT_CREDIT";
                };
            };
        };
        /** @description `NOT_MARKABLE` */
        NotMarkable: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "NOT_MARKABLE",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "NOT_MARKABLE";
                };
            };
        };
        /** @description `CART_EMPTY`, `COUPON_BELOW_MINIMUM`, `COUPON_BUDGET_SPENT`, `COUPON_CUSTOMER_LIMIT_REACHED`, `COUPON_DAILY_LIMIT_REACHED`, `COUPON_EXPIRED`, `COUPON_INACTIVE`, `COUPON_NEEDS_SIGN_IN`, `COUPON_NOT_APPLICABLE`, `COUPON_NOT_STACKABLE`, `COUPON_NOT_STARTED`, `COUPON_USED_UP`, `TOO_MANY_COUPONS` */
        CartEmptyOrCouponBelowMinimumOrCouponBudgetSpentOrCouponCustomerLimitReachedOrCouponDailyLimitReachedOrCouponExpiredOrCouponInactiveOrCouponNeedsSignInOrCouponNotApplicableOrCouponNotStackableOrCouponNotStartedOrCouponUsedUpOrTooManyCoupons: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "CART_EMPTY",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "CART_EMPTY" | "COUPON_BELOW_MINIMUM" | "COUPON_BUDGET_SPENT" | "COUPON_CUSTOMER_LIMIT_REACHED" | "COUPON_DAILY_LIMIT_REACHED" | "COUPON_EXPIRED" | "COUPON_INACTIVE" | "COUPON_NEEDS_SIGN_IN" | "COUPON_NOT_APPLICABLE" | "COUPON_NOT_STACKABLE" | "COUPON_NOT_STARTED" | "COUPON_USED_UP" | "TOO_MANY_COUPONS";
                };
            };
        };
        /** @description `CODE_TAKEN`, `TOO_MANY_CAMPAIGNS` */
        CodeTakenOrTooManyCampaigns: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "CODE_TAKEN",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "CODE_TAKEN" | "TOO_MANY_CAMPAIGNS";
                };
            };
        };
        /** @description `TOO_MANY_CAMPAIGNS` */
        TooManyCampaigns: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "TOO_MANY_CAMPAIGNS",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "TOO_MANY_CAMPAIGNS";
                };
            };
        };
        /** @description `CODE_TAKEN` */
        CodeTaken: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "CODE_TAKEN",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "CODE_TAKEN";
                };
            };
        };
        /** @description `INSUFFICIENT_POINTS`, `REFUSED_BY_SHOP` */
        InsufficientPointsOrRefusedByShop: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "INSUFFICIENT_POINTS",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "INSUFFICIENT_POINTS" | "REFUSED_BY_SHOP";
                };
            };
        };
        /** @description `INSUFFICIENT_POINTS` */
        InsufficientPoints: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "INSUFFICIENT_POINTS",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "INSUFFICIENT_POINTS";
                };
            };
        };
        /** @description `AMOUNT_NOT_CHARGEABLE`, `NOT_PAYABLE` */
        AmountNotChargeableOrNotPayable: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "AMOUNT_NOT_CHARGEABLE",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "AMOUNT_NOT_CHARGEABLE" | "NOT_PAYABLE";
                };
            };
        };
        /** @description `LIMIT_REACHED` */
        LimitReached: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "LIMIT_REACHED",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "LIMIT_REACHED";
                };
            };
        };
        /** @description `WRONG_LISTING_STATE` */
        WrongListingState: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "WRONG_LISTING_STATE",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "WRONG_LISTING_STATE";
                };
            };
        };
        /** @description `AMOUNT_NOT_CHARGEABLE`, `NOT_PAYABLE`, `WRONG_LISTING_STATE` */
        AmountNotChargeableOrNotPayableOrWrongListingState: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "AMOUNT_NOT_CHARGEABLE",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "AMOUNT_NOT_CHARGEABLE" | "NOT_PAYABLE" | "WRONG_LISTING_STATE";
                };
            };
        };
        /** @description `ALREADY_EXISTS`, `LIMIT_REACHED` */
        AlreadyExistsOrLimitReached: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "ALREADY_EXISTS",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "ALREADY_EXISTS" | "LIMIT_REACHED";
                };
            };
        };
        /** @description `IN_USE`, `LIMIT_REACHED` */
        InUseOrLimitReached: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "IN_USE",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "IN_USE" | "LIMIT_REACHED";
                };
            };
        };
        /** @description `ALREADY_EXISTS` */
        AlreadyExists: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "ALREADY_EXISTS",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "ALREADY_EXISTS";
                };
            };
        };
        /** @description `IN_USE` */
        InUse: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "IN_USE",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "IN_USE";
                };
            };
        };
        /** @description `ALREADY_EXISTS`, `LIMIT_REACHED`, `OWN_LISTING` */
        AlreadyExistsOrLimitReachedOrOwnListing: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "ALREADY_EXISTS",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "ALREADY_EXISTS" | "LIMIT_REACHED" | "OWN_LISTING";
                };
            };
        };
        /** @description `ALREADY_EXISTS`, `IN_USE` */
        AlreadyExistsOrInUse: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "ALREADY_EXISTS",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "ALREADY_EXISTS" | "IN_USE";
                };
            };
        };
        /** @description `AUCTION_NOT_OPEN`, `BID_TOO_LOW`, `OWN_LISTING` */
        AuctionNotOpenOrBidTooLowOrOwnListing: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "AUCTION_NOT_OPEN",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "AUCTION_NOT_OPEN" | "BID_TOO_LOW" | "OWN_LISTING";
                };
            };
        };
        /** @description `AUCTION_NOT_OPEN` */
        AuctionNotOpen: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "AUCTION_NOT_OPEN",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "AUCTION_NOT_OPEN";
                };
            };
        };
        /** @description `LIMIT_REACHED`, `OFFERS_NOT_ACCEPTED`, `OFFER_ALREADY_OPEN`, `OWN_LISTING`, `WRONG_LISTING_STATE` */
        LimitReachedOrOffersNotAcceptedOrOfferAlreadyOpenOrOwnListingOrWrongListingState: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "LIMIT_REACHED",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "LIMIT_REACHED" | "OFFERS_NOT_ACCEPTED" | "OFFER_ALREADY_OPEN" | "OWN_LISTING" | "WRONG_LISTING_STATE";
                };
            };
        };
        /** @description `OFFER_NOT_OPEN`, `WRONG_LISTING_STATE` */
        OfferNotOpenOrWrongListingState: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "OFFER_NOT_OPEN",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "OFFER_NOT_OPEN" | "WRONG_LISTING_STATE";
                };
            };
        };
        /** @description `INSUFFICIENT_STOCK`, `OFFER_NOT_OPEN`, `WRONG_LISTING_STATE` */
        InsufficientStockOrOfferNotOpenOrWrongListingState: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "INSUFFICIENT_STOCK",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "INSUFFICIENT_STOCK" | "OFFER_NOT_OPEN" | "WRONG_LISTING_STATE";
                };
            };
        };
        /** @description `OFFER_NOT_OPEN` */
        OfferNotOpen: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "OFFER_NOT_OPEN",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "OFFER_NOT_OPEN";
                };
            };
        };
        /** @description `NOT_SHIPPABLE` */
        NotShippable: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "NOT_SHIPPABLE",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "NOT_SHIPPABLE";
                };
            };
        };
        /** @description `INSUFFICIENT_STOCK` */
        InsufficientStock: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "INSUFFICIENT_STOCK",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "INSUFFICIENT_STOCK";
                };
            };
        };
        /** @description `COUNT_OUTDATED` */
        CountOutdated: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "COUNT_OUTDATED",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "COUNT_OUTDATED";
                };
            };
        };
        /** @description `TOO_MANY_WEBHOOKS` */
        TooManyWebhooks: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "TOO_MANY_WEBHOOKS",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "TOO_MANY_WEBHOOKS";
                };
            };
        };
        /** @description `JOB_RUNNING` */
        JobRunning: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Conflict",
                 *       "status": 409,
                 *       "code": "JOB_RUNNING",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "JOB_RUNNING";
                };
            };
        };
        /** @description `PAYLOAD_TOO_LARGE` */
        PayloadTooLarge: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Payload Too Large",
                 *       "status": 413,
                 *       "code": "PAYLOAD_TOO_LARGE",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "PAYLOAD_TOO_LARGE";
                };
            };
        };
        /** @description `UNSUPPORTED_MEDIA_TYPE` */
        UnsupportedMediaType: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Unsupported Media Type",
                 *       "status": 415,
                 *       "code": "UNSUPPORTED_MEDIA_TYPE",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "UNSUPPORTED_MEDIA_TYPE";
                };
            };
        };
        /** @description `IDEMPOTENCY_KEY_REUSED` */
        IdempotencyKeyReused: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Unprocessable Entity",
                 *       "status": 422,
                 *       "code": "IDEMPOTENCY_KEY_REUSED",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "IDEMPOTENCY_KEY_REUSED";
                };
            };
        };
        /** @description `RATE_LIMITED` */
        RateLimited: {
            headers: {
                "Retry-After": components["headers"]["Retry-After"];
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Too Many Requests",
                 *       "status": 429,
                 *       "code": "RATE_LIMITED",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "RATE_LIMITED";
                };
            };
        };
        /** @description `INTERNAL_ERROR` */
        InternalError: {
            headers: {
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Internal Server Error",
                 *       "status": 500,
                 *       "code": "INTERNAL_ERROR",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "INTERNAL_ERROR";
                };
            };
        };
        /** @description `UNAVAILABLE` */
        Unavailable: {
            headers: {
                "Retry-After": components["headers"]["Retry-After"];
                "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "about:blank",
                 *       "title": "Service Unavailable",
                 *       "status": 503,
                 *       "code": "UNAVAILABLE",
                 *       "detail": "…"
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "UNAVAILABLE";
                };
            };
        };
    };
    parameters: {
        /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
        IdempotencyKey: string;
        /** @description From a write's response. Any gateway then answers with nothing older than that write. */
        Position: string;
        /** @description Carried by the events that the request causes. */
        CorrelationId: string;
        /** @description The id of the message, which is signed too. */
        WebhookId: string;
        /** @description When it was signed, in Unix seconds. */
        WebhookTimestamp: string;
    };
    requestBodies: never;
    headers: {
        /** @description The one that was sent, or a new one. */
        "X-Correlation-Id": string;
        /** @description To send with later reads. */
        "X-Holdfast-Position": string;
        /** @description A new session, for a guest who sent none. */
        "X-Session-Id": string;
        /** @description Seconds to wait. */
        "Retry-After": number;
        /** @description Always `Bearer`. */
        "WWW-Authenticate": string;
    };
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    addToCart: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RequestedLine"] | {
                    items: components["schemas"]["RequestedLine"][];
                };
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Session-Id": components["headers"]["X-Session-Id"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Cart"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["UnknownProduct"];
            409: components["responses"]["AlreadyInCartOrAmountTooLargeOrInsufficientStockOrMaxPerCartExceededOrNotForSaleOrOwnListingOrRefusedByShop"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    emptyCart: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Session-Id": components["headers"]["X-Session-Id"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Cart"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            409: components["responses"]["RefusedByShop"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getCart: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Cart"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    setCartNotes: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["CartNotesChange"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Session-Id": components["headers"]["X-Session-Id"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Cart"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            409: components["responses"]["RefusedByShop"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    findCart: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Cart"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    setCartItem: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                productId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    quantity: number;
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Session-Id": components["headers"]["X-Session-Id"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Cart"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["UnknownProduct"];
            409: components["responses"]["AlreadyInCartOrAmountTooLargeOrInsufficientStockOrMaxPerCartExceededOrNotForSaleOrOwnListingOrRefusedByShop"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    removeCartItem: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                productId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Session-Id": components["headers"]["X-Session-Id"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Cart"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["UnknownProduct"];
            409: components["responses"]["RefusedByShop"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    restoreCart: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Session-Id": components["headers"]["X-Session-Id"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Cart"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            409: components["responses"]["AmountTooLargeOrInsufficientStockOrMaxPerCartExceededOrNotForSaleOrOwnListingOrRefusedByShop"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    mergeCart: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** Format: uuid */
                    sessionId: string;
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Cart"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            409: components["responses"]["AmountTooLargeOrMaxPerCartExceededOrOwnListingOrRefusedByShop"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getAvailability: {
        parameters: {
            query: {
                productId: string[];
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: {
                            productId: string;
                            available: number;
                        }[];
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    listProducts: {
        parameters: {
            query?: {
                limit?: number;
                cursor?: string;
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Product"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getProduct: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Product"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["UnknownProduct"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    changeProduct: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    price?: number | null;
                    vatRate?: number | null;
                    barcode?: string | null;
                    stakePercentage?: number | null;
                    maxPerCart?: number | null;
                    brand?: string | null;
                    productGroup?: string | null;
                    vendor?: string | null;
                    imageUrl?: string | null;
                    weightGrams?: number | null;
                    dimensions?: {
                        lengthMm: number;
                        widthMm: number;
                        heightMm: number;
                    } | null;
                    quantity?: unknown;
                    available?: unknown;
                    orderable?: unknown;
                    stock?: unknown;
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ManagedProduct"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["UnknownProduct"];
            409: components["responses"]["BarcodeTaken"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    checkOut: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["CheckoutOptions"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Session-Id": components["headers"]["X-Session-Id"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Order"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["UnknownCoupon"];
            409: components["responses"]["AmountTooLargeOrBelowMinimumOrderOrCartEmptyOrCouponBelowMinimumOrCouponBudgetSpentOrCouponCustomerLimitReachedOrCouponDailyLimitReachedOrCouponExpiredOrCouponInactiveOrCouponNeedsSignInOrCouponNotApplicableOrCouponNotStackableOrCouponNotStartedOrCouponUsedUpOrInsufficientCreditOrInsufficientPointsOrInsufficientStockOrNotForSaleOrOwnListingOrPriceChangedOrPromotionExhaustedOrRefusedByShopOrTooManyCoupons"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    listOrders: {
        parameters: {
            query?: {
                limit?: number;
                cursor?: string;
                status?: components["schemas"]["OrderFilter"];
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Order"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    placeOrder: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    shippingAddress?: components["schemas"]["ShippingAddress"];
                    notes?: string;
                    metadata?: {
                        [key: string]: string | number | boolean;
                    };
                    /** @default cancel */
                    onShortage?: components["schemas"]["ShortageChoice"];
                    expectedTotal?: number;
                    coupons?: string[];
                    items: components["schemas"]["RequestedLine"][];
                };
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Order"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["UnknownCouponOrUnknownProduct"];
            409: components["responses"]["AmountTooLargeOrBelowMinimumOrderOrCouponBelowMinimumOrCouponBudgetSpentOrCouponCustomerLimitReachedOrCouponDailyLimitReachedOrCouponExpiredOrCouponInactiveOrCouponNeedsSignInOrCouponNotApplicableOrCouponNotStackableOrCouponNotStartedOrCouponUsedUpOrInsufficientStockOrMaxPerCartExceededOrNotForSaleOrOwnListingOrPriceChangedOrPromotionExhaustedOrRefusedByShopOrTooManyCoupons"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getOrder: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Order"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    cancelOrder: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Session-Id": components["headers"]["X-Session-Id"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Order"];
                };
            };
            /** @description Accepted */
            202: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Session-Id": components["headers"]["X-Session-Id"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Order"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["NotCancellable"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getOrderTimeline: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OrderTimeline"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    retryOrder: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        submissionIds: string[];
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["NotRetryable"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getMe: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {string} */
                        type: "guest" | "customer" | "operator";
                        id: string | null;
                        roles: string[];
                        membershipLevel: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getStoreCredit: {
        parameters: {
            query?: {
                limit?: number;
                cursor?: string;
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StoreCredit"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getStoreCreditOf: {
        parameters: {
            query?: {
                limit?: number;
                cursor?: string;
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                owner: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StoreCredit"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    chooseStoreCredit: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    amount: number;
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Session-Id": components["headers"]["X-Session-Id"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Cart"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            409: components["responses"]["InsufficientCreditOrRefusedByShop"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    adjustStoreCredit: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                owner: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LedgerAdjustment"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LedgerLine"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["InsufficientCredit"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    settleRefund: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
                refundId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Order"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["NotMarkable"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    importCatalog: {
        parameters: {
            query?: {
                decimal?: "point" | "comma";
                encoding?: string;
                delimiter?: string;
                sheet?: string;
                skuColumn?: string;
                dryRun?: "true" | "false";
            };
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/octet-stream": Blob;
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CatalogImport"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            409: components["responses"]["BarcodeTaken"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    listActiveCampaigns: {
        parameters: {
            query?: {
                limit?: number;
                cursor?: string;
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["PublicCampaign"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    applyCoupon: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    code: string;
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Session-Id": components["headers"]["X-Session-Id"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Cart"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["UnknownCoupon"];
            409: components["responses"]["CartEmptyOrCouponBelowMinimumOrCouponBudgetSpentOrCouponCustomerLimitReachedOrCouponDailyLimitReachedOrCouponExpiredOrCouponInactiveOrCouponNeedsSignInOrCouponNotApplicableOrCouponNotStackableOrCouponNotStartedOrCouponUsedUpOrTooManyCoupons"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    previewCoupon: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    code: string;
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Session-Id": components["headers"]["X-Session-Id"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CouponPreview"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["UnknownCoupon"];
            409: components["responses"]["CartEmptyOrCouponBelowMinimumOrCouponBudgetSpentOrCouponCustomerLimitReachedOrCouponDailyLimitReachedOrCouponExpiredOrCouponInactiveOrCouponNeedsSignInOrCouponNotApplicableOrCouponNotStackableOrCouponNotStartedOrCouponUsedUpOrTooManyCoupons"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    removeCoupon: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                code: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Session-Id": components["headers"]["X-Session-Id"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Cart"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    listCampaigns: {
        parameters: {
            query?: {
                limit?: number;
                cursor?: string;
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Campaign"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    createCampaign: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewCampaign"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Campaign"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFoundOrUnknownProduct"];
            409: components["responses"]["CodeTakenOrTooManyCampaigns"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getCampaign: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Campaign"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    deleteCampaign: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        id: string;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    changeCampaign: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["CampaignChanges"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Campaign"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFoundOrUnknownProduct"];
            409: components["responses"]["TooManyCampaigns"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    listCoupons: {
        parameters: {
            query?: {
                limit?: number;
                cursor?: string;
                campaignId?: string;
                code?: string;
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Coupon"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    createCoupon: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewCoupon"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Coupon"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["CodeTaken"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getCoupon: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Coupon"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    deleteCoupon: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        id: string;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    changeCoupon: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["CouponChanges"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Coupon"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getPoints: {
        parameters: {
            query?: {
                limit?: number;
                cursor?: string;
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LoyaltyPoints"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotEnabled"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getPointsOf: {
        parameters: {
            query?: {
                limit?: number;
                cursor?: string;
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                owner: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LoyaltyPoints"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotEnabled"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    choosePoints: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    points: number;
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Session-Id": components["headers"]["X-Session-Id"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Cart"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotEnabled"];
            409: components["responses"]["InsufficientPointsOrRefusedByShop"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    adjustPoints: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                owner: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LedgerAdjustment"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LedgerLine"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotEnabled"];
            409: components["responses"]["InsufficientPoints"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    payOrder: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PaymentAttempt"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Session-Id": components["headers"]["X-Session-Id"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Payment"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["AmountNotChargeableOrNotPayable"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getPayment: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Payment"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    sendStripeEvent: {
        parameters: {
            query?: never;
            header?: {
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["StripeEvent"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": Record<string, never>;
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["PayloadTooLarge"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    listPayments: {
        parameters: {
            query?: {
                limit?: number;
                cursor?: string;
                status?: components["schemas"]["PaymentFilter"];
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["PaymentRecord"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getPaymentProvider: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaymentProvider"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    retryRefund: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
                refundId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaymentRecord"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["NotRetryable"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    listListings: {
        parameters: {
            query?: {
                limit?: number;
                cursor?: string;
                title?: (string | null)[];
                description?: (string | null)[];
                attributes?: (string | null)[];
                currency?: (string | null)[];
                categoryId?: (string | null)[];
                subcategoryId?: (string | null)[];
                locationId?: (string | null)[];
                condition?: (components["schemas"]["ListingCondition"] | null)[];
                listingType?: (components["schemas"]["ListingType"] | null)[];
                format?: (components["schemas"]["ListingFormat"] | null)[];
                status?: (components["schemas"]["ListingStatus"] | null)[];
                owner?: (string | null)[];
                price?: (number | null)[];
                quantity?: (number | null)[];
                acceptOffers?: (boolean | null)[];
                isPremium?: (boolean | null)[];
                expiresAt?: (string | null)[];
                minPrice?: number;
                maxPrice?: number;
                expiresFrom?: string;
                expiresTo?: string;
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Listing"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    createListing: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewListing"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Listing"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["LimitReached"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getListing: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Listing"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    deleteListing: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Listing"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    changeListing: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["ListingChanges"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Listing"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["WrongListingState"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    reviewListing: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ListingReview"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Listing"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["WrongListingState"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    listPremiumPlans: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["PremiumPlan"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getPremium: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PremiumPurchase"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    orderPremium: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    paymentMethodId?: string;
                    /** @description Where the buyer comes back to after 3-D Secure. */
                    returnUrl?: string;
                    level: components["schemas"]["PremiumLevel"];
                };
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        id: string;
                        listingId: string;
                        paymentId: string;
                        level: components["schemas"]["PremiumLevel"];
                        status: components["schemas"]["PremiumStatus"];
                        amount: number;
                        currency: string;
                        /** Format: date-time */
                        payBy: string;
                        payment: components["schemas"]["Payment"];
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["AmountNotChargeableOrNotPayableOrWrongListingState"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    payPayment: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PaymentAttempt"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Session-Id": components["headers"]["X-Session-Id"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Payment"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["AmountNotChargeableOrNotPayable"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    listCategories: {
        parameters: {
            query?: {
                limit?: number;
                cursor?: string;
                name?: (string | null)[];
                slug?: (string | null)[];
                description?: (string | null)[];
                parentCategoryId?: (string | null)[];
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Category"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    createCategory: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewCategory"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Category"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["AlreadyExistsOrLimitReached"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getCategoryTree: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["CategoryBranch"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    findCategory: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                slug: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Category"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getCategory: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Category"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    deleteCategory: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DeletedIds"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["InUse"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    changeCategory: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["CategoryChanges"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Category"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["AlreadyExists"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    createCategories: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    items: components["schemas"]["NewCategory"][];
                };
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Category"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["AlreadyExistsOrLimitReached"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    changeCategories: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    ids: string[];
                    changes: components["schemas"]["CategoryChanges"];
                } | {
                    filter: components["schemas"]["CategoryFilter"];
                    changes: components["schemas"]["CategoryChanges"];
                } | {
                    items: {
                        id: string;
                        changes: components["schemas"]["CategoryChanges"];
                    }[];
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Category"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["AlreadyExistsOrLimitReached"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    deleteCategories: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    ids: string[];
                } | {
                    filter: components["schemas"]["CategoryFilter"];
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DeletedIds"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["InUseOrLimitReached"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    listLocations: {
        parameters: {
            query?: {
                limit?: number;
                cursor?: string;
                country?: (string | null)[];
                city?: (string | null)[];
                district?: (string | null)[];
                postalCode?: (string | null)[];
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["ShopLocation"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    createLocation: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewLocation"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ShopLocation"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["AlreadyExistsOrLimitReached"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getLocationTree: {
        parameters: {
            query?: {
                country?: (string | null)[];
                city?: (string | null)[];
                district?: (string | null)[];
                postalCode?: (string | null)[];
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["CountryBranch"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getLocation: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ShopLocation"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    deleteLocation: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DeletedIds"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["InUse"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    changeLocation: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["LocationChanges"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ShopLocation"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["AlreadyExists"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    createLocations: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    items: components["schemas"]["NewLocation"][];
                };
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["ShopLocation"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["AlreadyExistsOrLimitReached"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    changeLocations: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    ids: string[];
                    changes: components["schemas"]["LocationChanges"];
                } | {
                    filter: components["schemas"]["LocationFilter"];
                    changes: components["schemas"]["LocationChanges"];
                } | {
                    items: {
                        id: string;
                        changes: components["schemas"]["LocationChanges"];
                    }[];
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["ShopLocation"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["AlreadyExistsOrLimitReached"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    deleteLocations: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    ids: string[];
                } | {
                    filter: components["schemas"]["LocationFilter"];
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DeletedIds"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["InUseOrLimitReached"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    listFavorites: {
        parameters: {
            query?: {
                limit?: number;
                cursor?: string;
                listingId?: string[];
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Favorite"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    addFavorite: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    listingId: string;
                };
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Favorite"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["AlreadyExistsOrLimitReachedOrOwnListing"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getFavorite: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Favorite"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    removeFavorite: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        removed: boolean;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    listWatchlists: {
        parameters: {
            query?: {
                limit?: number;
                cursor?: string;
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Watchlist"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    createWatchlist: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    name: string;
                };
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Watchlist"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["AlreadyExistsOrLimitReached"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getWatchlist: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Watchlist"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    deleteWatchlist: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Watchlist"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["InUse"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    renameWatchlist: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    name: string;
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Watchlist"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["AlreadyExistsOrInUse"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    listWatchlistItems: {
        parameters: {
            query?: {
                limit?: number;
                cursor?: string;
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["WatchlistItem"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    addWatchlistItem: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    listingId: string;
                } | {
                    productId: string;
                };
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WatchlistItem"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFoundOrUnknownProduct"];
            409: components["responses"]["AlreadyExistsOrLimitReached"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    removeWatchlistItems: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    itemIds: string[];
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Watchlist"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    moveWatchlistItems: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    itemIds: string[];
                    toWatchlistId: string;
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Watchlist"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    moveWatchlistItemsToCart: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /** @description The whole list by default. */
                    itemIds?: string[];
                    /**
                     * @description Of each item.
                     * @default 1
                     */
                    quantity?: number;
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Cart"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFoundOrUnknownProduct"];
            409: components["responses"]["AlreadyInCartOrAmountTooLargeOrInsufficientStockOrMaxPerCartExceededOrNotForSaleOrOwnListingOrRefusedByShop"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    removeWatchlistItem: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
                itemId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Watchlist"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    listBids: {
        parameters: {
            query?: {
                limit?: number;
                cursor?: string;
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Bid"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    placeBid: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    amount: number;
                    currency?: string;
                };
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Bid"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["AuctionNotOpenOrBidTooLowOrOwnListing"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getBid: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
                bidId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Bid"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    cancelBid: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
                bidId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Bid"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["AuctionNotOpen"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    listOwnBids: {
        parameters: {
            query?: {
                limit?: number;
                cursor?: string;
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Bid"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    listListingOffers: {
        parameters: {
            query?: {
                limit?: number;
                cursor?: string;
                role?: components["schemas"]["OfferRole"];
                status?: components["schemas"]["OfferStatus"][];
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Offer"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    makeOffer: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    amount: number;
                    currency?: string;
                    message?: string | null;
                    expiresAt?: string | null;
                };
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Offer"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["LimitReachedOrOffersNotAcceptedOrOfferAlreadyOpenOrOwnListingOrWrongListingState"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    listOffers: {
        parameters: {
            query?: {
                limit?: number;
                cursor?: string;
                role?: components["schemas"]["OfferRole"];
                status?: components["schemas"]["OfferStatus"][];
                listingId?: string;
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Offer"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getOffer: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Offer"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    counterOffer: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    amount: number;
                    currency?: string;
                    message?: string | null;
                    expiresAt?: string | null;
                };
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Offer"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["OfferNotOpenOrWrongListingState"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    acceptOffer: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Offer"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["InsufficientStockOrOfferNotOpenOrWrongListingState"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    declineOffer: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Offer"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["OfferNotOpen"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    withdrawOffer: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Offer"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["OfferNotOpen"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    listSales: {
        parameters: {
            query?: {
                limit?: number;
                cursor?: string;
                status?: components["schemas"]["SaleStatus"];
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Sale"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getSale: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Sale"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    shipSale: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Sale"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["NotShippable"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    listListingImages: {
        parameters: {
            query?: {
                limit?: number;
                cursor?: string;
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["ListingImage"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    addListingImage: {
        parameters: {
            query?: {
                sortOrder?: number;
            };
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/octet-stream": Blob;
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ListingImage"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["LimitReached"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getListingImage: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
                imageId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ListingImage"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    deleteListingImage: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
                imageId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        id: string;
                        /** @constant */
                        deleted: true;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    moveListingImage: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
                imageId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    sortOrder: number;
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ListingImage"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    downloadListingImage: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
                imageId: string;
                version: components["schemas"]["ImageVersion"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "image/jpeg": Blob;
                    "image/png": Blob;
                    "image/webp": Blob;
                    "image/gif": Blob;
                    "application/pdf": Blob;
                    "text/plain": Blob;
                    "text/csv": Blob;
                    "application/octet-stream": Blob;
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    listFiles: {
        parameters: {
            query?: {
                limit?: number;
                cursor?: string;
                scope?: components["schemas"]["FileScope"];
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["PublicFile"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    addFile: {
        parameters: {
            query?: {
                name?: string;
                scope?: components["schemas"]["FileScope"];
            };
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/octet-stream": Blob;
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PublicFile"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["LimitReached"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getFile: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PublicFile"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    deleteFile: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        id: string;
                        /** @constant */
                        deleted: true;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    downloadFile: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "image/jpeg": Blob;
                    "image/png": Blob;
                    "image/webp": Blob;
                    "image/gif": Blob;
                    "application/pdf": Blob;
                    "text/plain": Blob;
                    "text/csv": Blob;
                    "application/octet-stream": Blob;
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    search: {
        parameters: {
            query?: {
                limit?: number;
                cursor?: string;
                q?: string;
                kind?: ("product" | "listing")[];
                categoryId?: string[];
                subcategoryId?: string[];
                locationId?: string[];
                sellerId?: string[];
                condition?: ("brand_new" | "used" | "other" | "null")[];
                format?: components["schemas"]["ListingFormat"][];
                listingType?: components["schemas"]["ListingType"][];
                minPrice?: number;
                maxPrice?: number;
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SearchResults"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getHealth: {
        parameters: {
            query?: never;
            header?: {
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @constant */
                        status: "ok";
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getReadiness: {
        parameters: {
            query?: never;
            header?: {
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @constant */
                        status: "ready";
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getMetrics: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    listStock: {
        parameters: {
            query?: {
                limit?: number;
                cursor?: string;
                search?: string;
                soldOut?: string;
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StockSummary"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getStock: {
        parameters: {
            query?: {
                at?: string;
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                productId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StockExplanation"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFoundOrUnknownProduct"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getStockHistory: {
        parameters: {
            query?: {
                from?: string;
                to?: string;
                points?: number;
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                productId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StockHistory"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["UnknownProduct"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    listMoves: {
        parameters: {
            query?: {
                limit?: number;
                cursor?: string;
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                productId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StockMove"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["UnknownProduct"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    moveStock: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                productId: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["MoveRequest"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MoveResult"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFoundOrUnknownProduct"];
            409: components["responses"]["InsufficientStock"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getStakeReport: {
        parameters: {
            query?: {
                limit?: number;
                cursor?: string;
                competitors?: number;
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["ProductStakes"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    sendNotice: {
        parameters: {
            query?: never;
            header: {
                /** @description The id of the message, which is signed too. */
                "webhook-id": components["parameters"]["WebhookId"];
                /** @description When it was signed, in Unix seconds. */
                "webhook-timestamp": components["parameters"]["WebhookTimestamp"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Notice"];
            };
        };
        responses: {
            /** @description Accepted */
            202: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NoticeReceipt"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["PayloadTooLarge"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    syncInventory: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    warehouseId?: string;
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["WarehouseSyncStatus"][];
                    };
                };
            };
            /** @description Accepted */
            202: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["WarehouseSyncStatus"][];
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    listWarehouses: {
        parameters: {
            query?: {
                limit?: number;
                cursor?: string;
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["WarehouseStatus"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    listSubmissionQueues: {
        parameters: {
            query?: {
                limit?: number;
                cursor?: string;
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["SubmissionQueue"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    importStock: {
        parameters: {
            query?: {
                dateOrder?: "dmy" | "mdy" | "ymd";
                decimal?: "point" | "comma";
                encoding?: string;
                delimiter?: string;
                sheet?: string;
                skuColumn?: string;
                quantityColumn?: string;
                batchColumn?: string;
                expiryColumn?: string;
                location?: string;
                repeats?: "sum" | "lowest";
                warehouseId?: string;
                asOf?: string;
                savedAt?: string;
                complete?: "true" | "false";
                dryRun?: "true" | "false";
            };
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/octet-stream": Blob;
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StockImport"];
                };
            };
            /** @description Accepted */
            202: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StockImport"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["CountOutdated"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getImport: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StockImport"];
                };
            };
            /** @description Accepted */
            202: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StockImport"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["CountOutdated"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    listCounts: {
        parameters: {
            query?: {
                limit?: number;
                cursor?: string;
                warehouseId?: string;
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["ProductCount"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    markOrderShipped: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    warehouseId?: string;
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Order"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["NotMarkable"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    markOrderCancelled: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    warehouseId?: string;
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Order"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["NotMarkable"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    listWebhooks: {
        parameters: {
            query?: {
                limit?: number;
                cursor?: string;
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Webhook"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    createWebhook: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewWebhook"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookWithSecret"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["TooManyWebhooks"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getWebhook: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Webhook"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    deleteWebhook: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        id: string;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    changeWebhook: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["WebhookChanges"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Webhook"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    rotateWebhookSecret: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookWithSecret"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    listWebhookDeliveries: {
        parameters: {
            query?: {
                limit?: number;
                cursor?: string;
                status?: components["schemas"]["DeliveryStatus"];
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["WebhookDelivery"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getWebhookDelivery: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
                deliveryId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookDeliveryWithEvent"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    resendWebhookDelivery: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
                deliveryId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Accepted */
            202: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookDelivery"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["NotRetryable"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    listErasures: {
        parameters: {
            query?: {
                limit?: number;
                cursor?: string;
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Erasure"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    eraseCustomer: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes the write safe to send again for 24 hours. A guest must send `X-Session-Id` with it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /** @description The `sub` of the customer's token */
                    customerId?: string;
                    /**
                     * Format: uuid
                     * @description A guest's `X-Session-Id`
                     */
                    sessionId?: string;
                };
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Erasure"];
                };
            };
            /** @description Accepted */
            202: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Erasure"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReused"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getErasure: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Erasure"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    listEvents: {
        parameters: {
            query: {
                limit?: number;
                cursor?: number;
                source: components["schemas"]["ServiceName"];
                after?: number;
                type?: string[];
                productId?: string;
                orderId?: string;
                correlationId?: string;
                since?: string;
                until?: string;
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["EventEnvelope"][];
                        nextCursor: string | null;
                        position: number;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    replayEvents: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    queue: string;
                    /** @default 0 */
                    after?: number;
                    types?: string[];
                    productId?: string;
                    orderId?: string;
                    correlationId?: string;
                    /** Format: date-time */
                    since?: string;
                    /** Format: date-time */
                    until?: string;
                    source: components["schemas"]["ServiceName"];
                };
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReplayResult"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    getStatus: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ShopStatus"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    rebuildService: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                service: components["schemas"]["ServiceName"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Accepted */
            202: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Job"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["JobRunning"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    verifyService: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                service: components["schemas"]["ServiceName"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Accepted */
            202: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Job"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["JobRunning"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    listDeadLetters: {
        parameters: {
            query?: {
                limit?: number;
                cursor?: number;
            };
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                service: components["schemas"]["ServiceName"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["DeadLetter"][];
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    retryDeadLetter: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                service: components["schemas"]["ServiceName"];
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DeadLetterRetry"];
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
    discardDeadLetter: {
        parameters: {
            query?: never;
            header?: {
                /** @description From a write's response. Any gateway then answers with nothing older than that write. */
                "X-Holdfast-Position"?: components["parameters"]["Position"];
                /** @description Carried by the events that the request causes. */
                "X-Correlation-Id"?: components["parameters"]["CorrelationId"];
            };
            path: {
                service: components["schemas"]["ServiceName"];
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    "X-Holdfast-Position": components["headers"]["X-Holdfast-Position"];
                    "X-Correlation-Id": components["headers"]["X-Correlation-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        id: number;
                    };
                };
            };
            400: components["responses"]["InvalidRequest"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["PayloadTooLarge"];
            415: components["responses"]["UnsupportedMediaType"];
            429: components["responses"]["RateLimited"];
            500: components["responses"]["InternalError"];
            503: components["responses"]["Unavailable"];
        };
    };
}
