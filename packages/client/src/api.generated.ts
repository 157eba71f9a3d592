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
        FieldError: {
            field: string;
            message: string;
        };
        Gift: {
            productId: string;
            quantity: number;
            campaignId: string;
        };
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
        NewWebhook: {
            url: string;
            eventTypes: ("CART_ITEM_ADDED" | "CART_ITEM_CHANGED" | "CART_ITEM_REMOVED" | "CART_ITEM_EXPIRED" | "ORDER_PLACED" | "ORDER_RELEASED" | "ORDER_CANCELLED" | "ORDER_SUBMITTED" | "ORDER_ALLOCATED" | "ORDER_SHIPPED" | "ORDER_SHORTED" | "SHORTAGE_CANCELLED" | "SHORTAGE_CREDITED" | "SHORTAGE_SUBSTITUTED" | "STORE_CREDIT_CHANGED" | "WAREHOUSE_INVENTORY_PULLED" | "INVENTORY_SYNC_FAILED" | "AVAILABILITY_CHANGED" | "STOCK_MOVED" | "CART_ABANDONED" | "PROMOTION_USED" | "PROMOTION_GIVEN_BACK" | "ORDER_PAID" | "ORDER_REFUND_GRANTED" | "LOYALTY_POINTS_CHANGED" | "PAYMENT_SUCCEEDED" | "PAYMENT_FAILED" | "REFUND_SUCCEEDED" | "REFUND_FAILED")[];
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
        /** @description RFC 9457 problem details. Branch on `code`; `detail` is for people. */
        Problem: {
            /** @enum {string} */
            code: "INVALID_REQUEST" | "UNAUTHENTICATED" | "FORBIDDEN" | "NOT_FOUND" | "UNKNOWN_PRODUCT" | "UNKNOWN_COUPON" | "METHOD_NOT_ALLOWED" | "INSUFFICIENT_STOCK" | "ALREADY_IN_CART" | "MAX_PER_CART_EXCEEDED" | "BARCODE_TAKEN" | "CART_EMPTY" | "NOT_CANCELLABLE" | "NOT_RETRYABLE" | "NOT_MARKABLE" | "COUNT_OUTDATED" | "TOO_MANY_WEBHOOKS" | "LOG_DIVERGED" | "JOB_RUNNING" | "AMOUNT_TOO_LARGE" | "PRICE_CHANGED" | "BELOW_MINIMUM_ORDER" | "PROMOTION_EXHAUSTED" | "CODE_TAKEN" | "TOO_MANY_CAMPAIGNS" | "COUPON_INACTIVE" | "COUPON_NOT_STARTED" | "COUPON_EXPIRED" | "COUPON_BELOW_MINIMUM" | "COUPON_NOT_APPLICABLE" | "COUPON_NEEDS_SIGN_IN" | "COUPON_USED_UP" | "COUPON_CUSTOMER_LIMIT_REACHED" | "COUPON_DAILY_LIMIT_REACHED" | "COUPON_BUDGET_SPENT" | "COUPON_NOT_STACKABLE" | "TOO_MANY_COUPONS" | "INSUFFICIENT_POINTS" | "INSUFFICIENT_CREDIT" | "NOT_PAYABLE" | "AMOUNT_NOT_CHARGEABLE" | "REFUSED_BY_SHOP" | "NOT_ENABLED" | "PAYLOAD_TOO_LARGE" | "UNSUPPORTED_MEDIA_TYPE" | "IDEMPOTENCY_KEY_REUSED" | "RATE_LIMITED" | "INTERNAL_ERROR" | "UNAVAILABLE";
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
        ServiceName: "commerce" | "inventory" | "warehouse-sync" | "order-submission" | "webhooks" | "payments";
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
            eventTypes?: ("CART_ITEM_ADDED" | "CART_ITEM_CHANGED" | "CART_ITEM_REMOVED" | "CART_ITEM_EXPIRED" | "ORDER_PLACED" | "ORDER_RELEASED" | "ORDER_CANCELLED" | "ORDER_SUBMITTED" | "ORDER_ALLOCATED" | "ORDER_SHIPPED" | "ORDER_SHORTED" | "SHORTAGE_CANCELLED" | "SHORTAGE_CREDITED" | "SHORTAGE_SUBSTITUTED" | "STORE_CREDIT_CHANGED" | "WAREHOUSE_INVENTORY_PULLED" | "INVENTORY_SYNC_FAILED" | "AVAILABILITY_CHANGED" | "STOCK_MOVED" | "CART_ABANDONED" | "PROMOTION_USED" | "PROMOTION_GIVEN_BACK" | "ORDER_PAID" | "ORDER_REFUND_GRANTED" | "LOYALTY_POINTS_CHANGED" | "PAYMENT_SUCCEEDED" | "PAYMENT_FAILED" | "REFUND_SUCCEEDED" | "REFUND_FAILED")[];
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
        /** @description `ALREADY_IN_CART`, `AMOUNT_TOO_LARGE`, `INSUFFICIENT_STOCK`, `MAX_PER_CART_EXCEEDED`, `REFUSED_BY_SHOP` */
        AlreadyInCartOrAmountTooLargeOrInsufficientStockOrMaxPerCartExceededOrRefusedByShop: {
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
                    code?: "ALREADY_IN_CART" | "AMOUNT_TOO_LARGE" | "INSUFFICIENT_STOCK" | "MAX_PER_CART_EXCEEDED" | "REFUSED_BY_SHOP";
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
        /** @description `AMOUNT_TOO_LARGE`, `INSUFFICIENT_STOCK`, `MAX_PER_CART_EXCEEDED`, `REFUSED_BY_SHOP` */
        AmountTooLargeOrInsufficientStockOrMaxPerCartExceededOrRefusedByShop: {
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
                    code?: "AMOUNT_TOO_LARGE" | "INSUFFICIENT_STOCK" | "MAX_PER_CART_EXCEEDED" | "REFUSED_BY_SHOP";
                };
            };
        };
        /** @description `AMOUNT_TOO_LARGE`, `MAX_PER_CART_EXCEEDED`, `REFUSED_BY_SHOP` */
        AmountTooLargeOrMaxPerCartExceededOrRefusedByShop: {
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
                    code?: "AMOUNT_TOO_LARGE" | "MAX_PER_CART_EXCEEDED" | "REFUSED_BY_SHOP";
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
        /** @description `AMOUNT_TOO_LARGE`, `BELOW_MINIMUM_ORDER`, `CART_EMPTY`, `COUPON_BELOW_MINIMUM`, `COUPON_BUDGET_SPENT`, `COUPON_CUSTOMER_LIMIT_REACHED`, `COUPON_DAILY_LIMIT_REACHED`, `COUPON_EXPIRED`, `COUPON_INACTIVE`, `COUPON_NEEDS_SIGN_IN`, `COUPON_NOT_APPLICABLE`, `COUPON_NOT_STACKABLE`, `COUPON_NOT_STARTED`, `COUPON_USED_UP`, `INSUFFICIENT_CREDIT`, `INSUFFICIENT_POINTS`, `INSUFFICIENT_STOCK`, `PRICE_CHANGED`, `PROMOTION_EXHAUSTED`, `REFUSED_BY_SHOP`, `TOO_MANY_COUPONS` */
        AmountTooLargeOrBelowMinimumOrderOrCartEmptyOrCouponBelowMinimumOrCouponBudgetSpentOrCouponCustomerLimitReachedOrCouponDailyLimitReachedOrCouponExpiredOrCouponInactiveOrCouponNeedsSignInOrCouponNotApplicableOrCouponNotStackableOrCouponNotStartedOrCouponUsedUpOrInsufficientCreditOrInsufficientPointsOrInsufficientStockOrPriceChangedOrPromotionExhaustedOrRefusedByShopOrTooManyCoupons: {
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
                    code?: "AMOUNT_TOO_LARGE" | "BELOW_MINIMUM_ORDER" | "CART_EMPTY" | "COUPON_BELOW_MINIMUM" | "COUPON_BUDGET_SPENT" | "COUPON_CUSTOMER_LIMIT_REACHED" | "COUPON_DAILY_LIMIT_REACHED" | "COUPON_EXPIRED" | "COUPON_INACTIVE" | "COUPON_NEEDS_SIGN_IN" | "COUPON_NOT_APPLICABLE" | "COUPON_NOT_STACKABLE" | "COUPON_NOT_STARTED" | "COUPON_USED_UP" | "INSUFFICIENT_CREDIT" | "INSUFFICIENT_POINTS" | "INSUFFICIENT_STOCK" | "PRICE_CHANGED" | "PROMOTION_EXHAUSTED" | "REFUSED_BY_SHOP" | "TOO_MANY_COUPONS";
                };
            };
        };
        /** @description `AMOUNT_TOO_LARGE`, `BELOW_MINIMUM_ORDER`, `COUPON_BELOW_MINIMUM`, `COUPON_BUDGET_SPENT`, `COUPON_CUSTOMER_LIMIT_REACHED`, `COUPON_DAILY_LIMIT_REACHED`, `COUPON_EXPIRED`, `COUPON_INACTIVE`, `COUPON_NEEDS_SIGN_IN`, `COUPON_NOT_APPLICABLE`, `COUPON_NOT_STACKABLE`, `COUPON_NOT_STARTED`, `COUPON_USED_UP`, `INSUFFICIENT_STOCK`, `MAX_PER_CART_EXCEEDED`, `PRICE_CHANGED`, `PROMOTION_EXHAUSTED`, `REFUSED_BY_SHOP`, `TOO_MANY_COUPONS` */
        AmountTooLargeOrBelowMinimumOrderOrCouponBelowMinimumOrCouponBudgetSpentOrCouponCustomerLimitReachedOrCouponDailyLimitReachedOrCouponExpiredOrCouponInactiveOrCouponNeedsSignInOrCouponNotApplicableOrCouponNotStackableOrCouponNotStartedOrCouponUsedUpOrInsufficientStockOrMaxPerCartExceededOrPriceChangedOrPromotionExhaustedOrRefusedByShopOrTooManyCoupons: {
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
                    code?: "AMOUNT_TOO_LARGE" | "BELOW_MINIMUM_ORDER" | "COUPON_BELOW_MINIMUM" | "COUPON_BUDGET_SPENT" | "COUPON_CUSTOMER_LIMIT_REACHED" | "COUPON_DAILY_LIMIT_REACHED" | "COUPON_EXPIRED" | "COUPON_INACTIVE" | "COUPON_NEEDS_SIGN_IN" | "COUPON_NOT_APPLICABLE" | "COUPON_NOT_STACKABLE" | "COUPON_NOT_STARTED" | "COUPON_USED_UP" | "INSUFFICIENT_STOCK" | "MAX_PER_CART_EXCEEDED" | "PRICE_CHANGED" | "PROMOTION_EXHAUSTED" | "REFUSED_BY_SHOP" | "TOO_MANY_COUPONS";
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
            409: components["responses"]["AlreadyInCartOrAmountTooLargeOrInsufficientStockOrMaxPerCartExceededOrRefusedByShop"];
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
            409: components["responses"]["AmountTooLargeOrInsufficientStockOrMaxPerCartExceededOrRefusedByShop"];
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
            409: components["responses"]["AmountTooLargeOrInsufficientStockOrMaxPerCartExceededOrRefusedByShop"];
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
            409: components["responses"]["AmountTooLargeOrMaxPerCartExceededOrRefusedByShop"];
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
            409: components["responses"]["AmountTooLargeOrBelowMinimumOrderOrCartEmptyOrCouponBelowMinimumOrCouponBudgetSpentOrCouponCustomerLimitReachedOrCouponDailyLimitReachedOrCouponExpiredOrCouponInactiveOrCouponNeedsSignInOrCouponNotApplicableOrCouponNotStackableOrCouponNotStartedOrCouponUsedUpOrInsufficientCreditOrInsufficientPointsOrInsufficientStockOrPriceChangedOrPromotionExhaustedOrRefusedByShopOrTooManyCoupons"];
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
            409: components["responses"]["AmountTooLargeOrBelowMinimumOrderOrCouponBelowMinimumOrCouponBudgetSpentOrCouponCustomerLimitReachedOrCouponDailyLimitReachedOrCouponExpiredOrCouponInactiveOrCouponNeedsSignInOrCouponNotApplicableOrCouponNotStackableOrCouponNotStartedOrCouponUsedUpOrInsufficientStockOrMaxPerCartExceededOrPriceChangedOrPromotionExhaustedOrRefusedByShopOrTooManyCoupons"];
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
